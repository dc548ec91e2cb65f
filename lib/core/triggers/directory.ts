import type { Triggers } from '../../bus/request'
import type { Kind } from '../../options/types'
import { allTriggers, declarationOf } from './declarations'
import { readOptions } from './read'
import { resolve } from './resolve'

/** The triggers that the last walk of the page found, by their ids. One walk then serves many commands. */
const found: Partial<Record<Kind, Map<unknown, WeakRef<HTMLElement>>>> = {}

function idsOf(kind: Kind, element: HTMLElement): unknown[] {
  const declaration = element.isConnected && declarationOf(kind, element)
  return declaration ? [element.id, readOptions(kind, element, declaration).id] : []
}

function find(kind: Kind, id: string): HTMLElement | undefined {
  const known = [document.getElementById(id), found[kind]?.get(id)?.deref()]
  const match = known.find((element) => element && idsOf(kind, element).includes(id))
  if (match) return match

  const index = (found[kind] = new Map())
  // Backwards, so that the first trigger with an id wins.
  for (const trigger of allTriggers(kind).reverse()) {
    for (const each of idsOf(kind, trigger)) if (each) index.set(each, new WeakRef(trigger))
  }
  return index.get(id)?.deref()
}

/** The triggers' answers to the display. */
export const directory: Triggers = { find, resolve }
