import type { Commands } from '../bus/events'
import { announce, createNotice } from '../bus/notice'
import type { Kind } from '../bus/options'
import { elementOf } from '../dom/tree'
import { allTriggers, findTrigger } from '../triggers/declarations'
import { isDisabled, switchesOf } from '../triggers/disabled'
import { optionsOf } from '../triggers/options'
import { asRequest } from './commands'
import { close } from './lifecycle'
import { liveTips } from './tip'
import { warnOfUnknownId } from './warnings'

function switchTrigger(kind: Kind, target: HTMLElement, disabled: boolean, before?: boolean): void {
  const options = optionsOf(kind, target)
  const { declaration, id = null } = options
  switchesOf(kind).each.set(target, { disabled, option: !!options.disabled })
  if (before === disabled) return

  const notice = createNotice<string>(disabled ? 'disabled' : 'enabled', {
    target,
    componentId: id,
  })
  announce(kind, notice, (type) => {
    declaration?.emit?.('update:disabled', disabled)
    declaration?.emit?.(type, notice)
  })
}

export function setDisabled(
  kind: Kind,
  disabled: boolean,
  payload: Commands['enable::tooltip'],
): void {
  const all = payload === undefined
  const { id, target: ref } = asRequest(payload)
  const target = id ? findTrigger(kind, id) : elementOf(ref)
  if (process.env.NODE_ENV !== 'production' && id && !target) {
    warnOfUnknownId(disabled ? 'disable' : 'enable', kind, id)
  }

  for (const tip of liveTips(kind)) {
    if (disabled && (all || (target && tip.target === target))) close(tip)
  }
  // When a prop has changed, the options show the new state already: compare with the last command.
  if (target) switchTrigger(kind, target, disabled, switchesOf(kind).each.get(target)?.disabled)
  if (!all) return

  const triggers = allTriggers(kind)
  const before = triggers.map((trigger) => isDisabled(kind, trigger, optionsOf(kind, trigger)))
  // Older commands are forgotten, also for triggers that a <KeepAlive> holds out of the page.
  Object.assign(switchesOf(kind), { all: disabled, each: new WeakMap() })
  triggers.forEach((trigger, index) => switchTrigger(kind, trigger, disabled, before[index]))
}
