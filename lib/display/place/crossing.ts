// The pointer's way between a tip and its target.
import { pointer } from '../../dom/pointer'
import type { Tip } from '../life/tip'
import { boxOf, rectOf } from './measure'
import { grow, headsFor, includes } from './rect'

/** A pointer that has been still for this long, in ms, is no longer on its way. */
const REST = 400
/** How near to both a tip and its target counts as between them, in pixels. */
const BRIDGE = 12

function endsOf({ view: { element }, target, options }: Tip): DOMRect[] {
  const ends = element && target && options.interactive ? [element, boxOf(target)] : []
  return ends.map(rectOf).filter((rect) => rect.width)
}

export function isCrossing(tip: Tip): boolean {
  const { at, from, movedAt } = pointer
  // On its outermost pixel, a box may not have the pointer yet.
  return Date.now() - movedAt < REST && endsOf(tip).some((end) => headsFor(grow(end, -1), from, at))
}

export function isInGap(tip: Tip): boolean {
  const near = (end: DOMRect): boolean =>
    includes(grow(end, BRIDGE), pointer.at) && !includes(end, pointer.at)
  return endsOf(tip).filter(near).length === 2
}
