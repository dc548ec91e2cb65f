import { shallowReactive, type EffectScope } from 'vue'
import type { HideRequest } from '../bus/events'
import type { Kind } from '../bus/options'
import type { Options, ResolvedRequest, Sender, TipRequest } from '../bus/request'
import type { Layer } from '../layers/stack'
import type { Command, Input, Life, State } from './life/states'
import type { Parts } from './view/parts'
import type { View } from './view/view'

/** One showing of a tooltip or a popover, from its request to its `hidden`. */
export interface Tip {
  readonly kind: Kind
  readonly target: HTMLElement | null
  /** The id that it has unless its options give one. */
  readonly key: string
  readonly id: string
  /** The latest request, resolved again whenever its trigger changes. */
  readonly resolved: ResolvedRequest
  readonly options: Options
  /** The trigger that asked. It gets the last notices even after it is gone. */
  readonly sender?: Sender
  /** The modals that were open before it. */
  readonly modals: Element[]
  readonly life: Life
  /** `life.state`, which an effect can depend on. */
  readonly state: State
  readonly parts: Parts
  readonly view: View
  readonly layer: Layer
  /** Owns its watchers and observers. */
  readonly scope: EffectScope
  update(request: TipRequest): void
  send(input: Input, command?: Command): void
}

/** The tips that are asked for or on screen, oldest first. */
export const tips = /* @__PURE__ */ shallowReactive<Tip[]>([])

/** The tips that are open or on their way. */
export function liveTips(kind?: Kind): Tip[] {
  return tips.filter((tip) => tip.state !== 'closing' && (!kind || tip.kind === kind))
}

export function openTips(kind?: Kind): Tip[] {
  return liveTips(kind).filter((tip) => tip.state === 'open')
}

/** A tip's target, unless the tip has been detached from it. */
export function attachedTarget({ target, life }: Pick<Tip, 'target' | 'life'>): HTMLElement | null {
  return life.detached ? null : target
}

/** The payload that hides this tip and no other. */
export function hideRequestFor(tip: Pick<Tip, 'target' | 'life' | 'id'>): HideRequest {
  const target = attachedTarget(tip)
  return target ? { target } : { id: tip.id }
}

/** Closes a tip without a fade. */
export function remove({ send }: Pick<Tip, 'send'>): void {
  send('close')
  send('faded')
}
