import { track } from '../place/tracking'
import type { Tip } from './tip'

/** Runs a step whenever the page may have changed around a tip, until the tip's state changes. */
export function trackTip(tip: Tip, step: () => void): ReturnType<typeof track> {
  const { target, state } = tip
  return track({
    target,
    step,
    element: () => tip.view.element,
    options: () => tip.options,
    isActive: () => tip.state === state,
    // A hide that is overdue may be waiting for the pointer to leave the gap.
    followsPointer: () => !!(tip.options.followCursor || tip.life.timer),
  })
}
