import { shallowReactive, type ComputedRef } from 'vue'
import type { HideRequest } from '../../bus/events'
import { durationOf } from '../../options/timing'
import type { Cause, Delay } from '../../options/types'
import type { Sender } from '../request'
import type { Drawable, ShowRequest } from '../types'

/** One showing of a tooltip, from its request to its `hidden`. */
export interface Tip {
  readonly target: HTMLElement | null
  /** The id that it has unless its options give one. */
  readonly key: string
  readonly id: string
  /** Absent if its target is no trigger. */
  readonly sender?: Sender
  /** The plugin's delay, which is for hover alone. */
  readonly hoverDelay?: Delay
  /** What application code has asked for, over the trigger's options. */
  overrides?: ShowRequest
  /** The latest request, resolved again whenever its trigger changes. */
  readonly options: ComputedRef<ShowRequest>
  /** What its content comes to. */
  readonly body: ComputedRef<Drawable>
  /** What keeps it open. */
  readonly holds: Set<Cause | undefined>
  /** They run as it starts to close. */
  readonly undos: (() => void)[]
  /** Nothing until its delay is over. */
  state?: 'open' | 'closing'
  element?: HTMLElement
  /** It takes another tip's place, so it does not fade in. */
  takesOver?: boolean
  /** The press outside it that is under way. */
  pressedOutsideBy?: Cause | false

  show(request: ShowRequest): void
  /** Releases a hold, and closes the tip when none is left. Code closes it outright. */
  hide(request: HideRequest): void
  /** Closes it with no delay, no veto and no fade. */
  remove(): void
  /** Whether it has content, and a target that is in the page and not hidden. */
  canShow(): unknown
  announceShown(): void
}

/** The tips that are asked for or on screen, oldest first. */
export const tips = /* @__PURE__ */ shallowReactive(/* @__PURE__ */ new Set<Tip>())

/** The tips that are open or on their way. */
export const liveTips = (): Tip[] => [...tips].filter((tip) => tip.state !== 'closing')

export const isOpen = (tip: Tip): boolean => tip.state === 'open'

/** A message lasts its `duration`, whatever the pointer and focus do. */
export const isMessage = (tip: Tip): unknown => durationOf(tip.options.value)

/** Has a tip read its options and its content again, as Vue cannot see its target change. */
export function reread(tip: Tip): void {
  tip.overrides = { ...tip.overrides }
}
