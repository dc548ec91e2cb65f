import { PLACEMENT } from '../../bus/placement'
import { BUILT_IN } from '../../bus/request'
import { allowOverhang } from '../../dom/overhang'
import { pointer } from '../../dom/pointer'
import { toNumber } from '../life/timing'
import type { Tip } from '../life/tip'
import { warnOfBadPlace } from '../warnings'
import { chooseSpot, isVertical, locate, roomOn, type Layout } from './geometry'
import { boundaryOf, boxOf, clipOf, rectOf } from './measure'
import { grow, includes, intersect, toRect, type Point, type Rect, type Size } from './rect'

export function askedPlacement({ options: { placement }, target }: Tip): string {
  return typeof placement === 'function' ? placement(target!) : placement!
}

/** Returns a function that places a tip's element, if anything that its place depends on is new. */
export function createPlacer(tip: Tip): (element: HTMLElement) => void {
  const { kind, target } = tip
  /** The inputs of the last placement. */
  let placedFor: string | undefined
  /** Where the pointer was, from the target's corner. */
  let grip: Point | undefined
  /** Where `left: 0` is in the viewport. */
  let origin: number | undefined
  /** Most tips fit as they are. Not limiting those spares the browser two layouts. */
  let limited = false

  let hasReported = false

  /** The rect that the application gives, if it gives a usable one. */
  function customRect(): Rect | undefined {
    const { getAnchorRect, rect } = tip.options
    if (!target) return toRect(rect!)
    if (!getAnchorRect) return
    let cause: unknown
    try {
      const anchor = toRect((cause = getAnchorRect(target)))
      if (anchor) return anchor
    } catch (error) {
      cause = error
    }
    if (!hasReported) console.error('[vue-tipbus] getAnchorRect must return finite x and y:', cause)
    hasReported = true
  }

  /** What the tip points at: the pointer, a line of its target, or the part that is seen. */
  function anchorOf(target: Element, placement: string): Rect {
    const { followCursor } = tip.options
    const box = boxOf(target)
    const rect = rectOf(box)
    if ((followCursor || !placedFor) && includes(grow(rect, 1), pointer.at)) {
      grip = { x: pointer.at.x - rect.x, y: pointer.at.y - rect.y }
    }
    const point = grip && { x: rect.x + grip.x, y: rect.y + grip.y }
    if (point && followCursor) return { ...point, width: 0, height: 0 }

    const lines = [...box.getClientRects()].filter((line) => line.width)
    const line =
      lines.find((line) => point && includes(grow(line, 1), point)) ??
      lines.at(placement.startsWith('bottom') ? -1 : 0)
    const seen = intersect(line ?? rect, clipOf(box))
    return seen.width < 0 || seen.height < 0 ? rect : seen
  }

  function place(element: HTMLElement, content: Element | null): void {
    const { options } = tip
    const { style } = element
    const asked = askedPlacement(tip)
    const placement = PLACEMENT.test(asked) ? asked : BUILT_IN[kind].placement
    const zoom = element.currentCSSZoom || 1
    const pixels = (length: number): string => `${length / zoom}px`
    const measure = (): Size => {
      const { width, height } = rectOf(element)
      return { width, height }
    }

    const computed = getComputedStyle(element)
    const padding = toNumber(options.boundaryPadding) ?? 5
    const custom = customRect()
    const layout: Layout = {
      anchor: custom ?? anchorOf(target!, placement),
      boundary: grow(boundaryOf(options.boundary, target), -padding),
      size: measure(),
      placement,
      fallback: options.fallbackPlacement,
      // The stylesheet puts `--tipbus-gap` in this property, which resolves it to pixels.
      gap: (toNumber(options.distance) ?? toNumber(computed.scrollMarginTop) ?? 0) * zoom,
      offset: toNumber(options.offset) ?? 0,
      rtl: getComputedStyle(target ?? element).direction === 'rtl',
    }
    const matched = options.matchWidth && (custom ?? rectOf(boxOf(target!))).width
    if (placedFor === JSON.stringify([layout, matched])) return
    if (process.env.NODE_ENV !== 'production' && !placedFor) warnOfBadPlace(tip, asked)
    // Until it is placed, the tip shows how much room a scrollbar or a gutter takes on the left.
    origin ??= element.offsetLeft * zoom
    element.dir = layout.rtl ? 'rtl' : 'ltr'

    function fitInto({ width, height }: Size, vertical: boolean): void {
      limited ||= !!matched || layout.size.width > width || layout.size.height > height
      if (!limited) return
      style.width = style.maxWidth = matched && vertical ? pixels(Math.min(matched, width)) : ''
      style.setProperty('--_max-width', pixels(width))
      style.setProperty('--_max-height', pixels(height))
      layout.size = measure()
    }
    const scrolled = limited && content?.scrollTop
    // The side is chosen at the tip's natural size, so that shrinking cannot change the choice.
    fitInto(layout.boundary, !/^(left|right)/.test(placement))
    const spot = chooseSpot(layout)
    fitInto(roomOn(spot.side, layout), isVertical(spot.side))
    if (scrolled) content.scrollTop = scrolled

    placedFor = JSON.stringify([layout, matched])
    const { x, y, arrow } = locate(spot, layout)
    style.left = pixels(x - origin)
    style.top = pixels(y)
    style.setProperty('--_arrow', pixels(arrow))
    element.dataset.side = spot.side
  }

  return (element) => {
    const content = element.querySelector<HTMLElement>(':scope > .tipbus-content')
    place(element, content)
    // A keyboard can scroll only what it can focus.
    if (content && allowOverhang(content) && content.tabIndex < 0) content.tabIndex = 0
  }
}
