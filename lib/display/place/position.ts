import { allowOverhang } from '../../dom/overhang'
import { boundaryOf, boxOf, originOf, rectOf, viewportAt } from '../../geometry/measure'
import { chooseSpot, isVertical, locate, roomOn, type Layout } from '../../geometry/placement'
import { grow, type Point, type Size } from '../../geometry/rect'
import { BUILT_IN, PLACEMENT } from '../../options/defaults'
import type { Tip } from '../tips'
import { anchorIn, customAnchor, placementOf, pointerOffsetIn } from './anchor'
import { createCarrier, type Scene } from './carry'
import type { Phases } from './tracking'
import { warnOfBadPlace } from './warnings'

/** A finite number, from a number or a string. */
function toNumber(value: unknown): number | undefined {
  const number = parseFloat(value as string)
  return isFinite(number) ? number : undefined
}

const contentOf = (element: Element): HTMLElement | null =>
  element.querySelector(':scope > .tipbus-content')

/** Lets a dropdown hang out of a placed tip, or else lets a keyboard scroll the content. */
export function fitContent(element: Element): void {
  const content = contentOf(element)
  if (content && allowOverhang(content) && content.tabIndex < 0) content.tabIndex = 0
}

export function createPlacer(tip: Tip): Required<Pick<Phases, 'measure' | 'move' | 'release'>> {
  const { kind, target, view, context } = tip
  let scene: Scene
  let layout: Layout
  /** The width that `matchWidth` asks for. */
  let matched: number | false | undefined
  /** The inputs of the last placement. */
  let placedFor: string | undefined
  let pointerOffset: Point | undefined
  let corner: Point
  /** Most tips fit as they are. Not limiting those saves the browser two layouts. */
  let limited = false
  let hasReported = false

  const inputs = (): string => JSON.stringify([layout, matched])
  const pixels = (length: number): string => `${length / scene.zoom}px`
  const sizeOf = ({ width, height }: Size): Size => ({ width, height })
  const carrier = createCarrier()

  function reportOnce(cause: unknown): void {
    if (!hasReported) console.error('[vue-tipbus] getAnchorRect must return finite x and y:', cause)
    hasReported = true
  }

  function measure(): void {
    const { options } = tip
    const element = view.element!
    const zoom = element.currentCSSZoom || 1
    const tipAt = rectOf(element)
    const size = sizeOf(tipAt)
    const measured = carrier.isTied() ? undefined : originOf(element, tipAt, zoom)
    const origin = measured ?? scene?.origin ?? { x: element.offsetLeft * zoom, y: 0 }
    const box = tip.anchor && (boxOf(tip.anchor) as HTMLElement)
    scene = { element, tipAt, box, boxAt: box && rectOf(box), origin, zoom }
    // A tip that has let go of its target points at where that last was.
    if (target && !box) {
      layout = { ...layout, size }
      return
    }

    const asked = placementOf(target, options)
    const placement = PLACEMENT.test(asked) ? asked : BUILT_IN[kind].placement
    const padding = toNumber(options.boundaryPadding) ?? 5
    const readsPointer = options.followCursor || !placedFor
    if (box && readsPointer) pointerOffset = pointerOffsetIn(box, context.input.at) ?? pointerOffset
    const custom = customAnchor(target, options, reportOnce)
    // The stylesheet puts `--tipbus-gap` in this property, which resolves it to pixels.
    const gap = toNumber(options.distance) ?? toNumber(getComputedStyle(element).scrollMarginTop)
    layout = {
      anchor: custom ?? anchorIn(box!, placement, pointerOffset, options.followCursor),
      boundary: grow(boundaryOf(options.boundary, target, viewportAt(origin)), -padding),
      size,
      placement,
      fallback: options.fallbackPlacement,
      gap: (gap ?? 0) * zoom,
      offset: toNumber(options.offset) ?? 0,
      rtl: getComputedStyle(target ?? element).direction === 'rtl',
    }
    matched = options.matchWidth && (custom ?? rectOf(box!)).width
    if (process.env.NODE_ENV !== 'production' && !placedFor) {
      warnOfBadPlace(target, element, options, asked)
    }
  }

  function fitInto({ width, height }: Size, vertical: boolean): void {
    limited ||= !!matched || layout.size.width > width || layout.size.height > height
    if (!limited) return
    const { style } = scene.element
    style.width = style.maxWidth = matched && vertical ? pixels(Math.min(matched, width)) : ''
    style.setProperty('--_max-width', pixels(width))
    style.setProperty('--_max-height', pixels(height))
    layout.size = sizeOf(rectOf(scene.element))
  }

  function place(): void {
    const { element } = scene
    const content = limited && contentOf(element)
    const scrolled = content && content.scrollTop
    // The side is chosen at the tip's natural size, so that shrinking cannot change the choice.
    fitInto(layout.boundary, !/^(left|right)/.test(layout.placement))
    const spot = chooseSpot(layout)
    fitInto(roomOn(spot.side, layout), isVertical(spot.side))
    if (scrolled) content.scrollTop = scrolled

    placedFor = inputs()
    const { arrow } = (corner = locate(spot, layout))
    element.style.setProperty('--_arrow', pixels(arrow))
    // Writing an attribute costs a layout, even when its value is the same.
    const dir = layout.rtl ? 'rtl' : 'ltr'
    if (element.dir !== dir) element.dir = dir
    if (element.dataset.side !== spot.side) element.dataset.side = spot.side
  }

  function move(): void {
    if (placedFor !== inputs()) place()
    carrier.moveTo(corner, scene)
  }

  return { measure, move, release: carrier.release }
}
