// Measures a tip and its target, has `geometry/` pick the place, and writes that to the tip's style.
import { rectOf } from '../../geometry/measure'
import { bestSpot, locate, roomOn, turnsOf, type Layout } from '../../geometry/placement'
import { toRect } from '../../geometry/rect'
import { boxOf } from './target'
import type { Tip } from './tips'

/** How far a tip keeps from the window's edges, in pixels. */
const PADDING = 5

export function place({ target, element, options }: Tip): void {
  const { placement, distance, offset, rect } = options.value
  const { style, dataset, currentCSSZoom = 1, firstElementChild: content } = element!

  // Unlike the window, this leaves out scrollbars and an on-screen keyboard. jsdom has none.
  const { offsetLeft, offsetTop, width, height } = window.visualViewport ?? ({} as VisualViewport)
  const pixels = (length: number): string => `${Math.round(length) / currentCSSZoom}px`
  const write = (property: string, value: string): unknown =>
    width && style.setProperty(property, value)
  const boundary = {
    x: offsetLeft + PADDING,
    y: offsetTop + PADDING,
    width: width - 2 * PADDING,
    height: height - 2 * PADDING,
  }
  write('--_max-width', pixels(boundary.width))
  // The side is chosen at the tip's natural height, so that shrinking cannot change the choice.
  const size = rectOf(element!)
  size.height += content!.scrollHeight - content!.clientHeight

  // The stylesheet puts `--tipbus-gap` in this property, which resolves it to pixels.
  const gap = parseFloat((distance ?? getComputedStyle(element!).scrollMarginTop) as string) || 0
  const { direction } = getComputedStyle(target ?? element!)
  const layout: Layout = {
    anchor: target ? rectOf(boxOf(target)) : toRect(rect!)!,
    boundary,
    size,
    placement: placement!,
    gap: gap * currentCSSZoom,
    offset: +offset! || 0,
    rtl: direction === 'rtl',
  }
  const spot = bestSpot(turnsOf(layout), layout)
  const room = roomOn(spot.side, layout).height
  // While the tip fits, its limit stays the same, and a scroll needs no layout.
  write('--_max-height', pixels(room < size.height ? (size.height = room) : height))

  const { x, y, arrow } = locate(spot, layout)
  write('translate', `${pixels(x)} ${pixels(y)}`)
  write('--_arrow', pixels(arrow))
  write('--_gap', pixels(layout.gap))
  // Writing an attribute is a mutation, even when its value is the same.
  if (dataset.side === spot.side) return
  dataset.side = spot.side
  element!.dir = direction
}
