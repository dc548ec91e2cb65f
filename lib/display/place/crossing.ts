// The pointer's way between a tip and its target.
import { pointer } from '../../dom/pointer'
import { boxOf, rectOf } from '../../geometry/measure'
import { grow, headsFor, includes } from '../../geometry/rect'

/** A pointer that has been still for this long, in ms, is no longer on its way. */
const REST = 400
/** How near to both a tip and its target counts as between them, in pixels. */
const BRIDGE = 12

function endsOf(target: Element | null, element?: Element): DOMRect[] {
  const ends = element && target ? [element, boxOf(target)] : []
  return ends.map(rectOf).filter((rect) => rect.width)
}

export function isCrossing(target: Element | null, element?: Element): boolean {
  const { at, from, movedAt } = pointer
  // On its outermost pixel, a box may not have the pointer yet.
  const isAhead = (end: DOMRect): boolean => headsFor(grow(end, -1), from, at)
  return Date.now() - movedAt < REST && endsOf(target, element).some(isAhead)
}

export function isInGap(target: Element | null, element?: Element): boolean {
  const near = (end: DOMRect): boolean =>
    includes(grow(end, BRIDGE), pointer.at) && !includes(end, pointer.at)
  return endsOf(target, element).filter(near).length === 2
}
