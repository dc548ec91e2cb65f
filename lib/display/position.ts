import { PLACEMENT } from '../bus/placement'
import { allowOverhang } from '../dom/overhang'
import { BUILT_IN } from '../triggers/options'
import { pointer } from '../triggers/pointer'
import { chooseSpot, locate, roomOn, type Layout } from './geometry'
import { boundaryOf, boxOf, clipOf, rectOf } from './measure'
import { grow, includes, intersect, type Rect, type Size } from './rect'
import { toNumber } from './timing'
import type { Tip } from './tip'
import { warnOfBadPlace } from './warnings'

/** What a tip points at: its rect, the pointer, a line of its target, or the target's seen part. */
function anchorOf(tip: Tip, placement: string): Rect {
  const { target, options } = tip
  if (!target) {
    const { x, y, width = 0, height = 0 } = options.rect!
    return { x, y, width, height }
  }

  const box = boxOf(target)
  const rect = rectOf(box)
  if ((options.followCursor || !tip.layout) && includes(grow(rect, 1), pointer.at)) {
    tip.point = { x: pointer.at.x - rect.x, y: pointer.at.y - rect.y }
  }
  const point = tip.point && { x: rect.x + tip.point.x, y: rect.y + tip.point.y }
  if (point && options.followCursor) return { ...point, width: 0, height: 0 }

  const lines = [...box.getClientRects()].filter((line) => line.width)
  const line =
    lines.find((line) => point && includes(grow(line, 1), point)) ??
    lines.at(placement.startsWith('bottom') ? -1 : 0)
  const seen = intersect(line ?? rect, clipOf(box))
  return seen.width < 0 || seen.height < 0 ? rect : seen
}

/** Places a tip, if anything that its place depends on has changed. */
function place(tip: Tip, content: HTMLElement | null): void {
  const { kind, target, options } = tip
  const element = tip.element!
  const { style } = element
  const asked =
    typeof options.placement === 'function' ? options.placement(target!) : options.placement
  const placement = PLACEMENT.test(asked!) ? asked! : BUILT_IN[kind].placement
  const zoom = element.currentCSSZoom || 1
  const write = (name: string, pixels: number): void =>
    style.setProperty(name, `${pixels / zoom}px`)
  const measure = (): Size => {
    const { width, height } = rectOf(element)
    return { width, height }
  }

  const layout: Layout = {
    anchor: anchorOf(tip, placement),
    boundary: grow(boundaryOf(options.boundary, target), -(toNumber(options.boundaryPadding) ?? 5)),
    size: measure(),
    placement,
    fallback: options.fallbackPlacement,
    // The stylesheet puts `--tipbus-gap` in this property, which resolves it to pixels.
    gap: (toNumber(getComputedStyle(element).scrollMarginTop) ?? 0) * zoom,
    offset: toNumber(options.offset) ?? 0,
    rtl: getComputedStyle(target ?? element).direction === 'rtl',
  }
  if (tip.layout === JSON.stringify(layout)) return
  if (process.env.NODE_ENV !== 'production' && !tip.layout) warnOfBadPlace(tip, asked)
  // Until it is placed, the tip shows how much room a scrollbar or a gutter takes on the left.
  tip.origin ??= element.offsetLeft * zoom
  element.dir = layout.rtl ? 'rtl' : 'ltr'

  const scrolled = content?.scrollTop
  const fitInto = ({ width, height }: Size): void => {
    write('--_max-width', width)
    write('--_max-height', height)
    layout.size = measure()
  }
  // The side is chosen at the tip's natural size, so that shrinking cannot change the choice.
  fitInto(layout.boundary)
  const spot = chooseSpot(layout)
  fitInto(roomOn(spot.side, layout))
  if (scrolled) content.scrollTop = scrolled

  tip.layout = JSON.stringify(layout)
  const { x, y, arrow } = locate(spot, layout)
  write('left', x - tip.origin)
  write('top', y)
  write('--_arrow', arrow)
  element.dataset.side = spot.side
}

export function position(tip: Tip): void {
  const content = tip.element!.querySelector<HTMLElement>(':scope > .tipbus-content')
  place(tip, content)
  // A keyboard can scroll only what it can focus.
  if (content && allowOverhang(content) && content.tabIndex < 0) content.tabIndex = 0
}
