import type { Cause, Delay } from '../bus/options'

export type Phase = 'show' | 'hide'

const HOVER_DELAY = { show: 500, hide: 200 }

/** For how long after a tooltip closes the next one opens without the delay, in ms. */
export const WARM_FOR = 300

/** A finite number, from a number or a string. */
export function toNumber(value: unknown): number | undefined {
  const number = parseFloat(value as string)
  return isFinite(number) ? number : undefined
}

function pick(delay: Delay | undefined, phase: Phase): number | undefined {
  return toNumber(typeof delay === 'object' ? delay?.[phase] : delay)
}

/** How long to wait, in ms. `delay` is a trigger's or a command's own, `defaultDelay` the plugin's. */
export function delayFor(
  phase: Phase,
  cause: Cause | null,
  { delay, defaultDelay }: { delay?: Delay; defaultDelay?: Delay },
  warm?: boolean,
): number {
  const waits = cause === 'hover' && !warm
  return pick(delay, phase) ?? (waits ? (pick(defaultDelay, phase) ?? HOVER_DELAY[phase]) : 0)
}
