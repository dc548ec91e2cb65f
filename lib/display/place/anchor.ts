// What a tip points at.
import type { Options } from '../../bus/request'
import type { InputState } from '../../common/inputState'
import { clipOf, nearestLine, rectOf } from '../../geometry/measure'
import { grow, includes, intersect, toRect, type Point, type Rect } from '../../geometry/rect'

export function placementOf(target: HTMLElement | null, { placement }: Options): string {
  // The public types leave out that a tip at a rect gives its functions `null`.
  return String(typeof placement === 'function' ? placement(target as HTMLElement) : placement)
}

/** The application's own rect, if it gives a usable one. `onError` gets what it gave instead. */
export function customAnchor(
  target: HTMLElement | null,
  { rect, getAnchorRect }: Options,
  onError?: (cause: unknown) => void,
): Rect | undefined {
  if (!target) return rect && toRect(rect)
  if (!getAnchorRect) return
  let result: unknown
  try {
    const anchor = toRect((result = getAnchorRect(target)))
    if (anchor) return anchor
  } catch (error) {
    result = error
  }
  onError?.(result)
}

/** Returns the function that finds the pointer in a box, or else the visible part of one of its lines. */
export function createAnchor(
  input: InputState,
): (box: Element, placement: string, followCursor?: boolean) => Rect {
  /** Of the line that the pointer was on as the tip opened. */
  let lineIndex: number | undefined
  /** Of the pointer from the box's corner, when it was last on the box. */
  let offset: Point | undefined

  return (box, placement, followCursor) => {
    const { at } = input
    const rect = rectOf(box)
    if (followCursor && includes(grow(rect, 1), at)) offset = { x: at.x - rect.x, y: at.y - rect.y }
    if (followCursor && offset) {
      return { x: rect.x + offset.x, y: rect.y + offset.y, width: 0, height: 0 }
    }
    const lines = [...box.getClientRects()].filter(({ width }) => width)
    lineIndex ??= lines.findIndex((line) => includes(grow(line, 1), at))
    const visible = intersect(
      lines[lineIndex] ?? nearestLine(lines, placement) ?? rect,
      clipOf(box),
    )
    return visible.width < 0 || visible.height < 0 ? rect : visible
  }
}
