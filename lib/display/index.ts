// All that the code which composes triggers and the display needs of this side.
import { h, type VNode } from 'vue'
import type { Receivers } from '../bus/receive'
import type { Triggers } from '../bus/request'
import type { InputState } from '../common/inputState'
import { KINDS } from '../options/defaults'
import { hideAll, tipCommands } from './commands'
import { createTracker } from './place/tracking'
import { remove, tips } from './tips'
import { TipView } from './view/TipView'

export function displayCommands(triggers: Triggers, input: InputState): Receivers[] {
  const context = { triggers, input, track: createTracker(), tooltipClosedAt: 0 }
  return [...KINDS.map((kind) => tipCommands(context, kind)), { 'hide::all': hideAll }]
}

export function renderTips(): VNode[] {
  return tips
    .filter(({ state }) => state === 'open' || state === 'closing')
    .map((tip) => h(TipView, { key: tip.key, tip }))
}

export function clearDisplay(): void {
  for (const tip of [...tips]) remove(tip)
}
