import { ARROW_INSET, MIN_ROOM, PLACEMENT } from '../options/defaults'
import type { Side, TipOptions } from '../options/types'
import type { Point, Rect, Size } from './rect'

/** All that placement depends on, in viewport pixels. */
export interface Layout {
  anchor: Rect
  boundary: Rect
  size: Size
  placement: string
  fallback?: TipOptions['fallbackPlacement']
  gap: number
  offset: number
  rtl: boolean
  /** The width that `matchWidth` asks for. */
  matchedWidth?: number
}

export interface Spot {
  side: Side
  align?: string
  /** The way the tip's body extends from its arrow. */
  extend?: string
}

const CLOCKWISE: Side[] = ['top', 'right', 'bottom', 'left']
const TURNS: Record<string, number[]> = { clockwise: [0, 1, 2, 3], counterclockwise: [0, 3, 2, 1] }
const isVertical = (side: Side): boolean => side === 'top' || side === 'bottom'
const isBefore = (side: string): boolean => side === 'top' || side === 'left'
const clamp = (min: number, value: number, max: number): number =>
  Math.max(min, Math.min(value, max))

/** The coordinate and the length that lead away from the anchor on a side, then those along it. */
function axesOf(side: Side): [keyof Point, keyof Size, keyof Point, keyof Size] {
  return isVertical(side) ? ['y', 'height', 'x', 'width'] : ['x', 'width', 'y', 'height']
}

function spaceOn(side: Side, { anchor, boundary, gap }: Layout): number {
  const [away, depth] = axesOf(side)
  const before = anchor[away] - boundary[away]
  return (isBefore(side) ? before : boundary[depth] - before - anchor[depth]) - gap
}

function parse(placement: string): Spot[] {
  const [, side, align, extend] = PLACEMENT.exec(placement) ?? []
  return side ? [{ side: side as Side, align, extend }] : []
}

/** The placement, then its fallbacks, given as quarter turns. For `auto`, the roomiest first. */
function turnsOf(layout: Layout, turns?: number[]): Spot[] {
  const [first] = parse(layout.placement)
  if (!first) {
    const byRoom = [...CLOCKWISE].sort((a, b) => spaceOn(b, layout) - spaceOn(a, layout))
    return byRoom.map((side) => ({ side }))
  }
  // A narrow screen often has no room left or right, so those also fall back to top and bottom.
  turns ??= isVertical(first.side) ? [0, 2] : [0, 2, 1, 3]
  return turns.map((turn) => {
    const side = CLOCKWISE[(CLOCKWISE.indexOf(first.side) + turn) % 4]
    return turn % 2 ? { side } : { ...first, side }
  })
}

/** The first spot with room for the tip, else the one with room for most of it. */
function bestSpot(spots: Spot[], layout: Layout): Spot {
  const fit = ({ side }: Spot): number =>
    Math.min(1, spaceOn(side, layout) / layout.size[axesOf(side)[1]])
  return spots.reduce((best, spot) => (fit(spot) > fit(best) ? spot : best))
}

/** The best of the asked spot and its fallbacks. */
export function chooseSpot(layout: Layout): Spot {
  const { placement, fallback } = layout
  const isListed = Array.isArray(fallback) && placement !== 'auto'
  return bestSpot(
    isListed ? [placement, ...fallback].flatMap(parse) : turnsOf(layout, TURNS[fallback as string]),
    layout,
  )
}

/** The largest that a tip can be on a side. */
export function roomOn(side: Side, layout: Layout): Size {
  const { boundary } = layout
  const [, depth] = axesOf(side)
  const space = Math.max(spaceOn(side, layout), MIN_ROOM)
  return { ...boundary, [depth]: Math.min(space, boundary[depth]) }
}

/** The tip's corner, and how far along its edge the arrow is. */
export function locate({ side, align, extend }: Spot, layout: Layout): Point & { arrow: number } {
  const { anchor, boundary, size, gap, offset, rtl } = layout
  const [away, depth, along, length] = axesOf(side)
  const span = size[length]
  const inset = Math.min(ARROW_INSET, span / 3)
  const start = anchor[along]
  const end = start + anchor[length]
  const middle = (start + end) / 2
  const inBoundary = (axis: keyof Point, extent: keyof Size, value: number): number =>
    clamp(boundary[axis], value, boundary[axis] + boundary[extent] - size[extent])

  let wanted = middle - span / 2
  if (align) wanted = (align === '-start') === (rtl && isVertical(side)) ? end - span : start
  if (extend) wanted = isBefore(extend) ? middle + inset - span : middle - inset
  // It slides no further than the arrow can still reach the anchor.
  const corner = inBoundary(
    along,
    length,
    clamp(start + inset - span, wanted + offset, end - inset),
  )
  const beside = anchor[away] + (isBefore(side) ? -gap - size[depth] : anchor[depth] + gap)
  // The arrow keeps from the tip's corners, unless it would then point at a corner of the anchor.
  const nearMiddle = clamp(corner + inset, middle, corner + span - inset)
  const margin = Math.min(inset, anchor[length] / 2)
  const pointsAt = clamp(start + margin, nearMiddle, end - margin)

  const point = { x: 0, y: 0, arrow: clamp(inset / 2, pointsAt - corner, span - inset / 2) }
  point[along] = corner
  point[away] = inBoundary(away, depth, beside)
  return point
}
