// How long a tip waits, which depends on what the user has just done.
import type { ShowRequest } from '../../bus/events'
import type { Listeners } from '../../dom/listen'
import {
  delayOf,
  hoverDelayOf,
  LONG_PRESS,
  REPEATING_FOR,
  SCROLLING_FOR,
  WARM_FOR,
  type Phase,
} from '../../options/timing'
import { isOpen, liveTips, type Tip } from './tips'

let warmUntil: number
let passingUntil: number

/** Call it as a tip closes: for a moment, the next opens without the delay. */
export function stayWarm(): void {
  warmUntil = Date.now() + WARM_FOR
}

/** Whether rows are only passing the user, under the wheel or a held key. */
export function isPassing(): boolean {
  return Date.now() < passingUntil
}

export function paceListeners(): Listeners {
  warmUntil = passingUntil = 0
  return {
    wheel: () => (passingUntil = Date.now() + SCROLLING_FOR),
    keydown: ({ repeat }) => (passingUntil = repeat ? Date.now() + REPEATING_FOR : 0),
    keyup: () => (passingUntil = 0),
  }
}

/** The user waits for the trigger's delay, and code only for the one that it asks for. */
export function delayFor(phase: Phase, tip: Tip, { trigger, delay, tap }: ShowRequest): number {
  const shows = phase === 'show'
  if (trigger === 'touch') return shows && !tap ? LONG_PRESS : 0
  const isWarm = shows && (Date.now() < warmUntil || liveTips().some(isOpen))
  const usual = trigger === 'hover' && !isWarm ? hoverDelayOf(phase, tip.hoverDelay) : 0
  return delayOf(phase, trigger ? tip.options.delay : delay) ?? usual
}
