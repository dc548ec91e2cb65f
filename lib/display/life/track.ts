import { track, type Phases, type Tracker } from '../place/tracking'
import type { Tip } from '../tips'

/** Tells a tip whenever the page may have changed around it, until its state changes. */
export function trackTip(tip: Tip, phases?: Phases): Tracker {
  const { target, state } = tip
  return track({
    target,
    element: () => tip.view.element,
    options: () => tip.options,
    isActive: () => tip.state === state,
    // A hide that is overdue may be waiting for the pointer to leave the gap.
    followsPointer: () => !!(tip.options.followCursor || tip.life.timer),
    check: () => tip.send('change'),
    ...phases,
  })
}
