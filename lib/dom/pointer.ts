import { activity, now } from './clock'

export interface Point {
  x: number
  y: number
}

const NOWHERE: Point = { x: NaN, y: NaN }
/** A heading is taken over at least this many pixels: single steps are too jagged. */
const STRIDE = 6

/** Where the pointer is, where it came from, and when it last moved. */
export const pointer = { at: NOWHERE, from: NOWHERE, movedAt: 0 }
let lastStride = NOWHERE

/** Returns whether it has moved. A browser also sends events when the page moves under it. */
export function movePointer({ clientX: x, clientY: y }: PointerEvent): boolean {
  if (x === pointer.at.x && y === pointer.at.y) return false
  pointer.at = { x, y }
  pointer.movedAt = now()
  if (Math.hypot(x - lastStride.x, y - lastStride.y) < STRIDE) return true
  pointer.from = lastStride
  lastStride = pointer.at
  return true
}

export function forgetPointer(): void {
  pointer.at = pointer.from = lastStride = NOWHERE
  activity.scrolledAt = activity.repeatedAt = -Infinity
}
