import { boxOf, nearestLine, rectOf } from '../../geometry/measure'
import { createMover } from '../../geometry/move'
import { bestSpot, roomOn, turnsOf } from '../../geometry/placement'
import { markOpen, measureLayout } from '../../geometry/position'
import { grow, toRect } from '../../geometry/rect'
import { BOUNDARY_PADDING } from '../../options/defaults'
import type { Tip } from './tips'

/** Returns the function that puts a tip at its target. */
export function createPlacer(tip: Tip, element: HTMLElement): () => void {
  const { target } = tip
  const content = element.children[0]
  const mover = createMover(element)

  return () => {
    const { options } = tip
    const placement = String(options.placement)
    const box = target && boxOf(target)
    const boundary = grow(mover.measure(box), -BOUNDARY_PADDING)
    mover.setLength('--_max-width', boundary.width)
    const rect = box ? (nearestLine(box.getClientRects(), placement) ?? rectOf(box)) : options.rect
    const anchor = rect && toRect(rect)
    if (!anchor) return tip.remove()
    const layout = { ...measureLayout(element, target, options), anchor, boundary, placement }

    // The side is chosen at the tip's natural height, so that shrinking cannot change the choice.
    const { size } = layout
    size.height += content.scrollHeight - content.clientHeight
    const spot = bestSpot(turnsOf(layout), layout)
    const room = roomOn(spot.side, layout).height
    // While the tip fits, its limit stays the same, and a scroll needs no layout.
    mover.setLength('--_max-height', room < size.height ? room : boundary.height)
    if (room < size.height) size.height = room

    mover.setLength('--_gap', layout.gap)
    mover.moveTo(spot, layout)
    markOpen(element)
  }
}
