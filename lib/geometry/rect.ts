import type { AnchorRect } from '../options/types'

export interface Point {
  x: number
  y: number
}

export interface Size {
  width: number
  height: number
}

export type Rect = Point & Size

/** Completes an application's rect. Returns nothing unless all its numbers are finite. */
export function toRect({ x, y, width = 0, height = 0 }: AnchorRect): Rect | undefined {
  if ([x, y, width, height].every(Number.isFinite)) return { x, y, width, height }
}

/** Where there is no overlap, the width or the height is negative. */
export function intersect(a: Rect, b: Rect): Rect {
  const x = Math.max(a.x, b.x)
  const y = Math.max(a.y, b.y)
  return {
    x,
    y,
    width: Math.min(a.x + a.width, b.x + b.width) - x,
    height: Math.min(a.y + a.height, b.y + b.height) - y,
  }
}

export function hasArea({ width, height }: Size): boolean {
  return width > 0 && height > 0
}

export function grow({ x, y, width, height }: Rect, by: number): Rect {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by }
}

export function includes({ x, y, width, height }: Rect, point: Point): boolean {
  return point.x >= x && point.x <= x + width && point.y >= y && point.y <= y + height
}

/** Whether a straight move through `from` and `at` will go on to enter a rect. */
export function headsFor({ x, y, width, height }: Rect, from: Point, at: Point): boolean {
  // For each axis, after how many more such moves it passes each edge.
  const across = [x, x + width].map((edge) => (edge - at.x) / (at.x - from.x))
  const down = [y, y + height].map((edge) => (edge - at.y) / (at.y - from.y))
  const enters = Math.max(Math.min(...across), Math.min(...down))
  return enters >= 0 && enters <= Math.min(Math.max(...across), Math.max(...down))
}
