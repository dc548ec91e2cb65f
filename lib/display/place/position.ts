import { toNumber } from '../../bus/number'
import { PLACEMENT } from '../../bus/placement'
import { allowOverhang } from '../../dom/overhang'
import { anchorIn, customAnchor, pointerOffsetIn } from './anchor'
import { chooseSpot, isVertical, locate, roomOn, type Layout } from './geometry'
import { boundaryOf, boxOf, rectOf } from './measure'
import { placementOf, type PlaceOptions } from './options'
import { grow, type Point, type Size } from './rect'
import { warnOfBadPlace } from './warnings'

/** Returns a function that places a tip's element, if anything that its place depends on is new. */
export function createPlacer(
  target: HTMLElement | null,
  defaultPlacement: string,
): (element: HTMLElement, options: PlaceOptions) => void {
  /** The inputs of the last placement. */
  let placedFor: string | undefined
  let pointerOffset: Point | undefined
  /** Where `left: 0` is in the viewport. */
  let origin: number | undefined
  /** Most tips fit as they are. Not limiting those saves the browser two layouts. */
  let limited = false
  let hasReported = false

  function reportOnce(cause: unknown): void {
    if (!hasReported) console.error('[vue-tipbus] getAnchorRect must return finite x and y:', cause)
    hasReported = true
  }

  function place(element: HTMLElement, options: PlaceOptions, content: Element | null): void {
    const { style } = element
    const asked = placementOf(target, options)
    const placement = PLACEMENT.test(asked) ? asked : defaultPlacement
    const zoom = element.currentCSSZoom || 1
    const pixels = (length: number): string => `${length / zoom}px`
    const measure = (): Size => {
      const { width, height } = rectOf(element)
      return { width, height }
    }

    const computed = getComputedStyle(element)
    const padding = toNumber(options.boundaryPadding) ?? 5
    const box = target && boxOf(target)
    const readsPointer = options.followCursor || !placedFor
    if (box && readsPointer) pointerOffset = pointerOffsetIn(box) ?? pointerOffset
    const custom = customAnchor(target, options, reportOnce)
    const layout: Layout = {
      anchor: custom ?? anchorIn(box!, placement, pointerOffset, options.followCursor),
      boundary: grow(boundaryOf(options.boundary, target), -padding),
      size: measure(),
      placement,
      fallback: options.fallbackPlacement,
      // The stylesheet puts `--tipbus-gap` in this property, which resolves it to pixels.
      gap: (toNumber(options.distance) ?? toNumber(computed.scrollMarginTop) ?? 0) * zoom,
      offset: toNumber(options.offset) ?? 0,
      rtl: getComputedStyle(target ?? element).direction === 'rtl',
    }
    const matched = options.matchWidth && (custom ?? rectOf(box!)).width
    if (placedFor === JSON.stringify([layout, matched])) return
    if (process.env.NODE_ENV !== 'production' && !placedFor) {
      warnOfBadPlace(target, element, options, asked)
    }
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

  return (element, options) => {
    const content = element.querySelector<HTMLElement>(':scope > .tipbus-content')
    place(element, options, content)
    // A keyboard can scroll only what it can focus.
    if (content && allowOverhang(content) && content.tabIndex < 0) content.tabIndex = 0
  }
}
