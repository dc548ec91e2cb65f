// Puts a tip's element where the arithmetic of `placement.ts` says, at a size that fits there.
import type { TipOptions } from '../options/types'
import { rectOf, sizeOf, zoomOf } from './measure'
import { setLength, type Mover } from './move'
import { chooseSpot, locate, roomOn, type Layout } from './placement'
import { grow, type Point, type Rect, type Size } from './rect'

/** The options that say how a tip lies around its anchor. */
type Spacing = Pick<TipOptions, 'distance' | 'offset' | 'boundaryPadding'>

/** A finite number, from a number or a string. */
function toNumber(value: unknown): number | undefined {
  const number = parseFloat(String(value))
  return isFinite(number) ? number : undefined
}

/** Reads the part of a layout that comes from a tip's styles and options. */
export function measureLayout(
  tip: HTMLElement,
  target: Element | null,
  boundary: Rect,
  { distance, offset, boundaryPadding }: Spacing,
): Omit<Layout, 'anchor' | 'placement'> {
  // The stylesheet puts `--tipbus-gap` in this property, which resolves it to pixels.
  const gap = toNumber(distance) ?? toNumber(getComputedStyle(tip).scrollMarginTop) ?? 0
  return {
    boundary: grow(boundary, -(toNumber(boundaryPadding) ?? 5)),
    size: sizeOf(tip),
    gap: gap * zoomOf(tip),
    offset: toNumber(offset) ?? 0,
    rtl: getComputedStyle(target ?? tip).direction === 'rtl',
  }
}

export function contentOf(tip: Element): HTMLElement | null {
  return tip.querySelector(':scope>.tipbus-content')
}

/** Returns the function that places a tip. It writes nothing new while the layout stays the same. */
export function createPositioner(tip: HTMLElement, mover: Mover): (layout: Layout) => void {
  let placedFor: string | undefined
  let corner: Point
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
    setLength(tip, '--_max-width', width)
    setLength(tip, '--_max-height', height)
    layout.size = sizeOf(tip)
  }

  function place(layout: Layout): void {
    const content = isLimited ? contentOf(tip) : null
    const scrolled = content?.scrollTop
    // The side is chosen at the tip's natural size, so that shrinking cannot change the choice.
    fitInto(layout.boundary, layout.placement, layout)
    const spot = chooseSpot(layout)
    fitInto(roomOn(spot.side, layout), spot.side, layout)
    if (scrolled) content.scrollTop = scrolled

    const { x, y, arrow } = locate(spot, layout)
    corner = { x, y }
    setLength(tip, '--_arrow', arrow)
    setLength(tip, '--_gap', layout.gap)
    // Writing an attribute costs a layout, even when its value is the same.
    const dir = layout.rtl ? 'rtl' : 'ltr'
    if (tip.dir !== dir) tip.dir = dir
    if (tip.dataset.side !== spot.side) tip.dataset.side = spot.side
  }

  return (layout) => {
    if (placedFor !== JSON.stringify(layout)) place(layout)
    placedFor = JSON.stringify(layout)
    mover.moveTo(corner)
  }
}

/** Lets a placed tip's transitions begin. Until now the stylesheet has had them off. */
export function markOpen(tip: HTMLElement): void {
  if (tip.dataset.state) return
  // The browser has to see the tip in its place first, or a transition would carry it there.
  rectOf(tip)
  tip.dataset.state = 'open'
}
