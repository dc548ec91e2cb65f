// How long a tip waits, in ms.
import type { Delay } from './types'

export type Phase = 'show' | 'hide'

/** The display waits this long for a touch; a finger that lifts or slides sooner takes the show back. */
export const LONG_PRESS = 500

/** For how long after a tooltip closes the next one opens without the delay. */
export const WARM_FOR = 300

/** A prefetch waits this long, so that a pointer which only crosses a trigger loads nothing. */
export const SWEEP = 95

/** A list counts as moving for this long after it has scrolled. */
export const SCROLLING_FOR = 200

/** A held key counts for this long after it has repeated, in case its `keyup` is lost. */
export const REPEATING_FOR = 500

/** How often a step that waits for a moving pointer is tried again. */
export const RETRY = 16

/** A screen reader reads only what changes in a region that it has had this long to notice. */
export const HEAD_START = 100

/** A longer timeout overflows, and fires at once. */
const LONGEST_TIMEOUT = 2 ** 31 - 1

const HOVER_DELAY = { show: 500, hide: 200 }

export function delayOf(phase: Phase, delay?: Delay): number | undefined {
  const ms = parseFloat(String(typeof delay === 'object' ? delay?.[phase] : delay))
  return isNaN(ms) ? undefined : Math.min(ms, LONGEST_TIMEOUT)
}

/** The delay of a hover on a trigger that has none of its own. */
export function hoverDelayOf(phase: Phase, pluginDelay?: Delay): number {
  return delayOf(phase, pluginDelay) ?? HOVER_DELAY[phase]
}

/** How long a request's message lasts, or 0 if it is no message. */
export function durationOf({ duration }: { duration?: unknown }): number {
  const ms = +String(duration)
  return ms > 0 ? Math.min(ms, LONGEST_TIMEOUT) : 0
}
