// Enable and disable: the commands that are about triggers rather than tips.
import type { Commands } from '../../bus/events'
import { announce, createNotice } from '../../bus/notice'
import type { Receivers } from '../../bus/receive'
import { asRequest } from '../../bus/request'
import { allTriggers } from '../../core/triggers/declarations'
import { directory } from '../../core/triggers/directory'
import { elementOf } from '../../dom/tree'
import type { Cause, Kind } from '../../options/types'
import { warnOfUnknownId } from '../../warnings/warn'
import { controllerOf } from './Controller'
import { switchesOf } from './switches'

function switchOne(kind: Kind, target: HTMLElement, disabled: boolean, before?: boolean): void {
  switchesOf(kind).each.set(target, { disabled })
  const { options, sender } = directory.resolve(kind, target)
  if (before === disabled) return

  const type = disabled ? 'disabled' : 'enabled'
  const notice = createNotice<Cause>(type, { target, componentId: options.id ?? null })
  announce(kind, notice, () => {
    controllerOf(sender)?.updateModel('disabled', disabled)
    sender?.emit?.(type, notice)
  })
}

function switchAll(kind: Kind, disabled: boolean): void {
  const targets = allTriggers(kind)
  const before = targets.map((target) => directory.resolve(kind, target).options.disabled)
  // Older commands are forgotten, also for triggers that a <KeepAlive> holds out of the page.
  Object.assign(switchesOf(kind), { all: disabled, each: new WeakMap() })
  targets.forEach((target, index) => switchOne(kind, target, disabled, before[index]))
}

function setDisabled(kind: Kind, disabled: boolean, payload: Commands['enable::tooltip']): void {
  if (payload === undefined) return switchAll(kind, disabled)
  const { id, target: ref } = asRequest(payload)
  const target = id ? directory.find(kind, id) : elementOf(ref)
  if (process.env.NODE_ENV !== 'production' && id && !target) {
    warnOfUnknownId(disabled ? 'disable' : 'enable', kind, id)
  }
  // When a prop has changed, the options show the new state already: compare with the last command.
  if (target) switchOne(kind, target, disabled, switchesOf(kind).each.get(target)?.disabled)
}

export function switchCommands(kind: Kind): Receivers {
  return {
    [`enable::${kind}`]: (payload?: string) => setDisabled(kind, false, payload),
    [`disable::${kind}`]: (payload?: string) => setDisabled(kind, true, payload),
  }
}
