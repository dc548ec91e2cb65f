// Gives a tip the side that its options allow, and a size that fits there.
import { sizeOf, zoomOf } from '../../geometry/measure'
import type { Mover } from '../../geometry/move'
import { chooseSpot, roomOn, type Layout, type Spot } from '../../geometry/placement'
import type { Size } from '../../geometry/rect'

export function contentOf(tip: Element): HTMLElement | null {
  return tip.querySelector(':scope>.tipbus-content')
}

/** Returns the function that places a tip, which says whether the layout has changed since its last call. */
export function createPositioner(tip: HTMLElement, mover: Mover): (layout: Layout) => boolean {
  let fittedFor: string | undefined
  let spot: Spot
  /** Most tips fit as they are. Not limiting those saves the browser two layouts. */
  let isLimited = false

  function fitInto({ width, height }: Size, side: string, layout: Layout): void {
    const { size, matchedWidth } = layout
    isLimited ||= !!matchedWidth || size.width > width || size.height > height
    if (!isLimited) return
    const isMatched = matchedWidth && !/^(left|right)/.test(side)
    tip.style.width = tip.style.maxWidth = isMatched
      ? `${Math.min(matchedWidth, width) / zoomOf(tip)}px`
      : ''
    mover.setLength('--_max-width', width)
    mover.setLength('--_max-height', height)
    layout.size = sizeOf(tip)
  }

  function fit(layout: Layout): void {
    const content = isLimited ? contentOf(tip) : null
    const scrolled = content?.scrollTop
    // The side is chosen at the tip's natural size, so that shrinking cannot change the choice.
    fitInto(layout.boundary, layout.placement, layout)
    spot = chooseSpot(layout)
    fitInto(roomOn(spot.side, layout), spot.side, layout)
    if (scrolled) content.scrollTop = scrolled
  }

  return (layout) => {
    const before = fittedFor
    if (before !== JSON.stringify(layout)) {
      fit(layout)
      fittedFor = JSON.stringify(layout)
    }
    mover.moveTo(spot, layout)
    return !!before && before !== fittedFor
  }
}
