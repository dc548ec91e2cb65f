// All that the code which composes triggers and the display needs of this side.
import { h, type VNode } from 'vue'
import type { Receivers } from '../bus/receive'
import { KINDS, type Triggers } from '../bus/request'
import { hide, tipCommands } from './commands'
import { lastTooltip } from './life/facts'
import { remove, tips } from './tips'
import { TipView } from './view/TipView'

export function displayCommands(triggers: Triggers): Receivers[] {
  return [...KINDS.map((kind) => tipCommands(triggers, kind)), { 'hide::all': () => hide() }]
}

export function renderTips(): VNode[] {
  return tips
    .filter(({ state }) => state === 'open' || state === 'closing')
    .map((tip) => h(TipView, { key: tip.key, tip }))
}

export function clearDisplay(): void {
  for (const tip of [...tips]) remove(tip)
  lastTooltip.closedAt = 0
}
