import { computePosition, shift, type Dimensions, type Placement } from '@floating-ui/core'
import type { Side, TipOptions } from '../bus/options'
import { PLACEMENT } from '../bus/placement'
import type { Point, Rect } from './rect'

/** All that placement depends on, in viewport pixels. */
export interface Layout {
  anchor: Rect
  boundary: Rect
  size: Dimensions
  placement: string
  fallback?: TipOptions['fallbackPlacement']
  gap: number
  offset: number
  rtl: boolean
}

export interface Spot {
  side: Side
  align?: string
  /** The way the tip's body extends from its arrow. */
  extend?: string
}

const CLOCKWISE: Side[] = ['top', 'right', 'bottom', 'left']
/** How far the arrow keeps from a corner, if it can. */
const ARROW_INSET = 14
/** In less room than this, a tip covers its target rather than shrink any further. */
const MIN_ROOM = 48

const isVertical = (side: Side): boolean => side === 'top' || side === 'bottom'
const clamp = (min: number, value: number, max: number): number =>
  Math.max(min, Math.min(value, max))

function spaceOn(side: Side, { anchor, boundary, gap }: Layout): number {
  const [start, length] = isVertical(side) ? (['y', 'height'] as const) : (['x', 'width'] as const)
  const before = anchor[start] - boundary[start]
  const isBefore = side === 'top' || side === 'left'
  return (isBefore ? before : boundary[length] - before - anchor[length]) - gap
}

function parse(placement: string): Spot[] {
  const [, side, align, extend] = PLACEMENT.exec(placement) ?? []
  return side ? [{ side: side as Side, align, extend }] : []
}

function candidates(layout: Layout): Spot[] {
  const { placement, fallback } = layout
  const [first] = parse(placement)
  if (!first) {
    const byRoom = [...CLOCKWISE].sort((a, b) => spaceOn(b, layout) - spaceOn(a, layout))
    return byRoom.map((side) => ({ side }))
  }
  if (Array.isArray(fallback)) return [first, ...fallback.flatMap(parse)]

  // Quarter turns. A narrow screen often has room on neither flank, so those go on to turn.
  let turns = isVertical(first.side) ? [0, 2] : [0, 2, 1, 3]
  if (fallback === 'clockwise') turns = [0, 1, 2, 3]
  if (fallback === 'counterclockwise') turns = [0, 3, 2, 1]
  return turns.map((turn) => {
    const side = CLOCKWISE[(CLOCKWISE.indexOf(first.side) + turn) % 4]
    return turn % 2 ? { side } : { ...first, side }
  })
}

/** The first candidate with room for the tip, else the one with room for most of it. */
export function chooseSpot(layout: Layout): Spot {
  const fit = ({ side }: Spot): number =>
    Math.min(1, spaceOn(side, layout) / layout.size[isVertical(side) ? 'height' : 'width'])
  return candidates(layout).reduce((best, spot) => (fit(spot) > fit(best) ? spot : best))
}

/** The largest that a tip can be on a side. */
export function roomOn(side: Side, layout: Layout): Dimensions {
  const { width, height } = layout.boundary
  const space = Math.max(spaceOn(side, layout), MIN_ROOM)
  return isVertical(side)
    ? { width, height: Math.min(space, height) }
    : { width: Math.min(space, width), height }
}

/** The tip's corner, and how far along its edge the arrow is. */
export async function locate(spot: Spot, layout: Layout): Promise<Point & { arrow: number }> {
  const { side, align = '', extend } = spot
  const { anchor, boundary, size, gap, offset, rtl } = layout
  const [along, away, length] = isVertical(side)
    ? (['x', 'y', 'width'] as const)
    : (['y', 'x', 'height'] as const)
  const sign = (way?: string): number => (way === 'top' || way === 'left' ? -1 : way ? 1 : 0)
  const inset = Math.min(ARROW_INSET, size[length] / 3)
  const start = anchor[along]
  const end = start + anchor[length]

  // Slides no further than the arrow can still reach the anchor.
  const slide = (from: Point): Partial<Point> => ({
    [away]: from[away] + sign(side) * gap,
    [along]: clamp(
      start + inset - size[length],
      from[along] + offset + sign(extend) * (size[length] / 2 - inset),
      end - inset,
    ),
  })

  const point = await computePosition(anchor, size, {
    placement: (side + align) as Placement,
    middleware: [{ name: 'slide', fn: slide }, shift({ crossAxis: true })],
    platform: {
      getElementRects: () => ({ reference: anchor, floating: { x: 0, y: 0, ...size } }),
      getClippingRect: () => boundary,
      getDimensions: () => size,
      isRTL: () => rtl,
    },
  })

  const corner = point[along]
  const preferred = clamp(corner + inset, (start + end) / 2, corner + size[length] - inset)
  const arrow = clamp(inset / 2, clamp(start, preferred, end) - corner, size[length] - inset / 2)
  return { x: point.x, y: point.y, arrow }
}
