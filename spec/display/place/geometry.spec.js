import fc from 'fast-check'
import { expect, test } from 'vitest'
import { chooseSpot, locate, roomOn } from '../../../lib/geometry/placement'
import { headsFor } from '../../../lib/geometry/rect'

const sides = ['top', 'right', 'bottom', 'left']
const placements = [
  'auto',
  ...sides.flatMap((side) => [side, `${side}-start`, `${side}-end`]),
  'topleft',
  'bottomright',
  'lefttop',
  'rightbottom',
]
const between = (min, max) => fc.integer({ min, max })
const boundary = { x: 5, y: 5, width: 800, height: 600 }

const layouts = fc.record({
  anchor: fc.record({
    x: between(20, 690),
    y: between(20, 490),
    width: between(0, 100),
    height: between(0, 100),
  }),
  size: fc.record({ width: between(20, 1200), height: between(20, 900) }),
  boundary: fc.constant(boundary),
  placement: fc.constantFrom(...placements),
  fallback: fc.constantFrom('flip', 'clockwise', 'counterclockwise'),
  gap: between(0, 12),
  offset: between(-200, 200),
  rtl: fc.boolean(),
})

test('a placed tip is inside its boundary, clear of its target, and points at it', () =>
  fc.assert(
    fc.property(layouts, (layout) => {
      const { anchor, gap } = layout
      const spot = chooseSpot(layout)
      const room = roomOn(spot.side, layout)
      const size = {
        width: Math.min(layout.size.width, room.width),
        height: Math.min(layout.size.height, room.height),
      }
      const { x, y, arrow } = locate(spot, { ...layout, size })

      expect(Math.min(x - 5, y - 5, 805 - x - size.width, 605 - y - size.height)).toBeGreaterThan(
        -0.01,
      )
      const distance = {
        top: anchor.y - y - size.height,
        bottom: y - anchor.y - anchor.height,
        left: anchor.x - x - size.width,
        right: x - anchor.x - anchor.width,
      }
      expect(distance[spot.side]).toBeCloseTo(gap)
      const [point, length] = /top|bottom/.test(spot.side)
        ? [x + arrow - anchor.x, anchor.width]
        : [y + arrow - anchor.y, anchor.height]
      expect(Math.min(point, length - point)).toBeGreaterThan(-0.01)
    }),
    { seed: 1, numRuns: 2000 },
  ))

test.each([
  ['straight at', { x: 50, y: 90 }, true],
  ['diagonally at', { x: 55, y: 90 }, true],
  ['past', { x: 70, y: 95 }, false],
  ['away from', { x: 50, y: 110 }, false],
  ['through and beyond', { x: 50, y: -10 }, false],
])('a move %s a rect', (_, at, heads) => {
  expect(headsFor({ x: 0, y: 0, width: 100, height: 50 }, { x: 50, y: 100 }, at)).toBe(heads)
})
