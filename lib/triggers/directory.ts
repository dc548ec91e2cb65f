// The triggers' answers to the display.
import type { Kind } from '../bus/options'
import type { Triggers } from '../bus/request'
import { allTriggers, declarationOf } from './declarations'
import { readOptions } from './forms/read'
import { resolve } from './resolve'

function find(kind: Kind, id: string): HTMLElement | undefined {
  const element = document.getElementById(id)
  if (element && declarationOf(kind, element)) return element
  return allTriggers(kind).find(
    (trigger) => trigger.id === id || readOptions(kind, declarationOf(kind, trigger)!).id === id,
  )
}

export const directory: Triggers = { find, all: allTriggers, resolve }
