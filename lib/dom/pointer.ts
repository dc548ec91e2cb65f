import { now } from './clock'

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

export function movePointer({ clientX: x, clientY: y }: PointerEvent): void {
  if (x === pointer.at.x && y === pointer.at.y) return
  pointer.at = { x, y }
  pointer.movedAt = now()
  if (Math.hypot(x - lastStride.x, y - lastStride.y) < STRIDE) return
  pointer.from = lastStride
  lastStride = pointer.at
}

export function forgetPointer(): void {
  pointer.at = pointer.from = lastStride = NOWHERE
}
