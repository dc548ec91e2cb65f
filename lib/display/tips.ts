import { shallowReactive, type EffectScope } from 'vue'
import type { HideRequest } from '../bus/events'
import type { Options, ResolvedRequest, Sender, TipRequest, Triggers } from '../bus/request'
import type { InputState } from '../common/inputState'
import { layers, type Layer } from '../layers/stack'
import type { Kind } from '../options/types'
import type { Answers, Command, Input, Life, State } from './life/states'
import type { Track } from './place/tracking'
import type { Parts } from './view/parts'
import type { View } from './view/view'

/** What all tips share. It starts and stops with the display. */
export interface DisplayContext {
  readonly triggers: Triggers
  readonly input: InputState
  readonly track: Track
  tooltipClosedAt: number
}

/** One matter that has a say in a tip's life. It is made for each tip, and keeps its own state. */
export interface Concern extends Partial<Answers> {
  /** Changes the request each time that it is resolved. */
  refine?(latest: ResolvedRequest, previous?: ResolvedRequest): ResolvedRequest
  /** The content is about to be asked for. It runs once, in the tip's scope. */
  load?(): void
  /** The pointer or focus has come into the tip. */
  enter?(element: HTMLElement): void
  /** The page may have changed. The machine's questions follow. */
  update?(): void
}

/** One showing of a tooltip or a popover, from its request to its `hidden`. It is shallowly reactive. */
export interface Tip {
  readonly context: DisplayContext
  readonly kind: Kind
  /** The element that it was asked for. */
  readonly target: HTMLElement | null
  /** The element that it follows and describes: its target, until that comes to show another row. */
  anchor: HTMLElement | null
  /** The id that it has unless its options give one. */
  readonly key: string
  readonly id: string
  request: TipRequest
  /** The user's latest, which it goes back to after a message. */
  usersRequest?: TipRequest
  /** Counts the requests that have brought a title or content. */
  version: number
  /** The request, resolved again whenever its trigger changes. */
  readonly resolved: ResolvedRequest
  readonly options: Options
  /** The trigger that asked. It gets the last notices even after it is gone. */
  sender?: Sender
  /** The modals that were open before it. */
  readonly modals: Element[]
  readonly life: Life
  /** `life.state`, which an effect can depend on. */
  state: State
  /** Its content has been asked for. */
  isLoaded?: boolean
  readonly parts: Parts
  /** Made anew each time that it leaves the screen. */
  view: View
  readonly layer: Layer
  readonly concerns: Concern[]
  /** Owns its watchers and observers. */
  readonly scope: EffectScope
  /** Owns what lasts only until its state changes. */
  stateScope: EffectScope
  send(input: Input, command?: Command): void
}

/** The tips that are asked for or on screen, oldest first. */
export const tips = /* @__PURE__ */ shallowReactive<Tip[]>([])

export function list(tip: Tip): void {
  tips.push(tip)
  layers.add(tip.layer)
}

export function unlist(tip: Tip): void {
  tips.splice(tips.indexOf(tip), 1)
  layers.delete(tip.layer)
}

/** The tips that are open or on their way. */
export function liveTips(kind?: Kind): Tip[] {
  return tips.filter((tip) => tip.state !== 'closing' && (!kind || tip.kind === kind))
}

export function openTips(kind?: Kind): Tip[] {
  return liveTips(kind).filter((tip) => tip.state === 'open')
}

/** Whether any of a tip's concerns says yes. */
export function ask({ concerns }: Tip, question: keyof Answers): boolean {
  return concerns.some((concern) => concern[question]?.())
}

/** Closes a tip without a fade. */
export function remove({ send }: Tip): void {
  send('hide')
  send('faded')
}

/** The payload that hides this tip and no other. */
export function hideRequestFor({ anchor, id }: Tip): HideRequest {
  return anchor ? { target: anchor } : { id }
}
