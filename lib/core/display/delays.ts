// How long a tip waits, which depends on what the user has just done.
import {
  delayOf,
  hoverDelayOf,
  LONG_PRESS,
  REPEATING_FOR,
  SCROLLING_FOR,
  SWEEP,
  WARM_FOR,
} from '../../options/timing'
import type { Cause } from '../../options/types'
import { input } from '../input'
import { isCrossing } from './crossing'
import { openTips, type Command, type Tip } from './tips'

let warmUntil = 0

/** Call it as a tooltip closes: for a moment, the next opens without the delay. */
export function stayWarm(): void {
  warmUntil = Date.now() + WARM_FOR
}

export function resetDelays(): void {
  warmUntil = 0
}

/** The user waits for the trigger's delay, and code only for the one that it asks for. */
export function showDelay(
  { kind, options, resolved }: Tip,
  { trigger, delay, tap }: Command,
): number {
  if (trigger === 'touch') return tap ? 0 : LONG_PRESS
  const own = delayOf('show', trigger ? options.delay : delay)
  if (own !== undefined || trigger !== 'hover') return own ?? 0
  const usual = hoverDelayOf('show', resolved.plugin?.[kind]?.delay)
  const isWarm = kind === 'tooltip' && (Date.now() < warmUntil || openTips(kind).length > 0)
  // Without any delay, a sweep down a column would prefetch for every row.
  return isWarm ? Math.min(usual, options.prefetch ? SWEEP : 0) : usual
}

export function hideDelay({ kind, options, resolved }: Tip, { trigger, delay }: Command): number {
  if (trigger === 'touch') return 0
  const usual = trigger === 'hover' ? hoverDelayOf('hide', resolved.plugin?.[kind]?.delay) : 0
  return delayOf('hide', trigger ? options.delay : delay) ?? usual
}

/** Whether the user is only passing a trigger: by scrolling, by a held key, or to reach another tip. */
export function isPassing({ kind }: Tip, cause?: Cause): boolean {
  if (cause === 'focus') return Date.now() - input.repeatedAt < REPEATING_FOR
  if (cause !== 'hover') return false
  const isHeadedFor = (other: Tip): boolean => !!other.timer?.cause && isCrossing(other)
  return Date.now() - input.scrolledAt < SCROLLING_FOR || openTips(kind).some(isHeadedFor)
}
