// The pointer's way between a tip and its target.
import { boxOf, rectOf } from '../../geometry/measure'
import { grow, headsFor, includes } from '../../geometry/rect'
import type { Tip } from '../tips'

type Crossed = Pick<Tip, 'anchor' | 'view' | 'options' | 'context'>

/** A pointer that has been still for this long, in ms, is no longer on its way. */
const REST = 400
/** How near to both a tip and its target counts as between them, in pixels. */
const BRIDGE = 12

function endsOf({ anchor, view: { element }, options }: Crossed): DOMRect[] {
  const ends = options.interactive && element && anchor ? [element, boxOf(anchor)] : []
  return ends.map(rectOf).filter((rect) => rect.width)
}

export function isCrossing(tip: Crossed): boolean {
  const { at, from, movedAt } = tip.context.input
  // On its outermost pixel, a box may not have the pointer yet.
  const isAhead = (end: DOMRect): boolean => headsFor(grow(end, -1), from, at)
  return Date.now() - movedAt < REST && endsOf(tip).some(isAhead)
}

export function isInGap(tip: Crossed): boolean {
  const { at } = tip.context.input
  const near = (end: DOMRect): boolean => includes(grow(end, BRIDGE), at) && !includes(end, at)
  return endsOf(tip).filter(near).length === 2
}
