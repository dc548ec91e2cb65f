import type { Kind } from './types'

/** How far a tip keeps from its boundary, in pixels. */
export const BOUNDARY_PADDING = 5

/** How far the arrow keeps from a corner, if it can. */
export const ARROW_INSET = 14
/** In less room than this, a tip covers its target rather than shrink any further. */
export const MIN_ROOM = 48

export const KINDS: Kind[] = ['tooltip', 'popover']

const SWITCHED_ON = { interactive: true, animation: true, arrow: true }

export const BUILT_IN = {
  tooltip: { ...SWITCHED_ON, placement: 'top', triggers: 'hover focus' },
  popover: { ...SWITCHED_ON, placement: 'right', triggers: 'click' },
} as const

/** Captures a placement's side, then its alignment or the way its body extends. */
export const PLACEMENT =
  /^(?:auto|(top(?!top|bottom)|bottom(?!top|bottom)|left(?!left|right)|right(?!left|right))(?:(-start|-end)|(top|right|bottom|left))?)$/

export const TRIGGER_NAMES: string[] = ['hover', 'focus', 'click', 'blur', 'manual']
