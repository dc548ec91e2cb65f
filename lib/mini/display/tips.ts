import { shallowReactive } from 'vue'
import type { HideRequest, ShowRequest } from '../../bus/events'
import type { Requested } from '../../common/commands'
import type { Usage } from '../../common/focus'
import { durationOf } from '../../options/timing'
import type { Cause, Content } from '../../options/types'
import type { ResolvedRequest } from '../request'

/** One showing of a tooltip, from its request to its `hidden`. It is shallowly reactive. */
export interface Tip extends Requested, Usage, ResolvedRequest {
  /** The id that it has unless its options give one. */
  readonly key: string
  /** What application code has asked for, over the trigger's options. */
  request: ShowRequest
  /** What its content comes to. */
  readonly content: Content
  /** What keeps it open. */
  readonly holds: Set<Cause | undefined>
  /** They run as it starts to close. */
  readonly undos: (() => void)[]
  state: 'delayed' | 'open' | 'closing'
  /** It takes another tip's place, so it does not fade in. */
  takesOver?: boolean
  /** The press outside it that is under way. */
  pressedBy?: Cause | false

  show(request: ShowRequest): void
  /** Releases a hold, and closes the tip when none is left. Code closes it outright. */
  hide(request: HideRequest): void
  /** Closes it with no delay, no veto and no fade. */
  remove(): void
  announceShown(): void
}

/** The tips that are asked for or on screen, oldest first. */
export const tips = /* @__PURE__ */ shallowReactive(/* @__PURE__ */ new Set<Tip>())

/** The tips that are open or on their way. */
export const liveTips = (): Tip[] => [...tips].filter((tip) => tip.state !== 'closing')

export const isOpen = (tip: Tip): boolean => tip.state === 'open'

/** A message lasts its `duration`, whatever the pointer and focus do. */
export const isMessage = (tip: Tip): boolean => durationOf(tip.request) > 0
