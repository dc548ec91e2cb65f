// The pointer's way between a tip and its target.
import { boxOf, rectOf } from '../../geometry/measure'
import { grow, headsFor, includes } from '../../geometry/rect'
import { input } from '../input'
import type { Tip } from './tips'

/** A pointer that has been still for this long, in ms, is no longer on its way. */
const REST = 400
/** How near to both a tip and its target counts as between them, in pixels. */
const BRIDGE = 12

function endsOf({ anchor, view: { element }, options }: Tip): DOMRect[] {
  const ends = options.interactive && element && anchor ? [element, boxOf(anchor)] : []
  return ends.map(rectOf).filter((rect) => rect.width)
}

export function isCrossing(tip: Tip): boolean {
  // On its outermost pixel, a box may not have the pointer yet.
  const isAhead = (end: DOMRect): boolean => headsFor(grow(end, -1), input.from, input.at)
  return Date.now() - input.movedAt < REST && endsOf(tip).some(isAhead)
}

export function isInGap(tip: Tip): boolean {
  const isNear = (end: DOMRect): boolean =>
    includes(grow(end, BRIDGE), input.at) && !includes(end, input.at)
  return endsOf(tip).filter(isNear).length === 2
}
