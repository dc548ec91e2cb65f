// What the page's triggers give to the code that composes them with the display.
import type { Triggers } from '../bus/request'
import type { InputState } from '../common/inputState'
import type { PageListeners } from '../dom/listen'
import { KINDS } from '../options/defaults'
import type { Kind } from '../options/types'
import { allTriggers, declarationOf } from './declarations'
import { readOptions } from './forms/read'
import { click } from './input/click'
import { focusListeners } from './input/focus'
import { hoverListeners } from './input/hover'
import { fingerListeners } from './input/touch'
import { resolve } from './resolve'

function find(kind: Kind, id: string): HTMLElement | undefined {
  const element = document.getElementById(id)
  if (element && declarationOf(kind, element)) return element
  return allTriggers(kind).find(
    (trigger) => trigger.id === id || readOptions(kind, declarationOf(kind, trigger)!).id === id,
  )
}

/** The triggers' answers to the display. */
export const directory: Triggers = { find, all: allTriggers, resolve }

/** The page's one set of listeners, for all of its triggers. */
export function triggerListeners(input: InputState): PageListeners[] {
  // Touch comes before click, which it may swallow.
  return [
    hoverListeners(input),
    focusListeners(input),
    ...KINDS.map((kind) => fingerListeners(kind, input)),
    { on: { click } },
  ]
}
