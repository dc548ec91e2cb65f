// The triggers' answers to the display.
import type { ShowRequest } from '../bus/events'
import type { Kind } from '../bus/options'
import type { Sender, Source, Triggers } from '../bus/request'
import { allTriggers, declarationOf } from './declarations'
import { readDeclaration, type Reading } from './forms/read'
import { resolve } from './options'
import { isDisabled } from './switches'
import { unmuteTitle } from './title'

function senderOf(target: HTMLElement, { component }: Reading): Sender {
  let wasOpen = false
  return {
    hear: (notice) => component?.owner.emit(notice.type, notice),
    settle(open) {
      if (wasOpen) unmuteTitle(target)
      wasOpen = open
      component?.settle(target, open)
    },
  }
}

function read(kind: Kind, target: HTMLElement | null, request?: ShowRequest): Source {
  const { options, plugin, reading } = resolve(kind, target, request)
  options.disabled = isDisabled(kind, target, !!options.disabled)
  return {
    target,
    options,
    hoverDelay: plugin?.[kind]?.delay,
    sanitize: plugin?.sanitize,
    owner: reading?.owner,
    standing: reading?.standing,
    sender: reading && senderOf(target!, reading),
  }
}

function find(kind: Kind, id: string): HTMLElement | undefined {
  const element = document.getElementById(id)
  if (element && declarationOf(kind, element)) return element
  return allTriggers(kind).find(
    (trigger) =>
      trigger.id === id || readDeclaration(kind, declarationOf(kind, trigger)!).options.id === id,
  )
}

export const directory: Triggers = { find, all: allTriggers, read }
