import type { Kind } from './types'

export const KINDS: Kind[] = ['tooltip', 'popover']

export const BUILT_IN = {
  tooltip: { placement: 'top', triggers: 'hover focus' },
  popover: { placement: 'right', triggers: 'click' },
} as const

/** Captures a placement's side, then its alignment or the way its body extends. */
export const PLACEMENT =
  /^(?:auto|(top(?!top|bottom)|bottom(?!top|bottom)|left(?!left|right)|right(?!left|right))(?:(-start|-end)|(top|right|bottom|left))?)$/

/** An unknown placement gives the built-in one. */
export function validPlacement(kind: Kind, placement = ''): string {
  return PLACEMENT.test(placement) ? placement : BUILT_IN[kind].placement
}
