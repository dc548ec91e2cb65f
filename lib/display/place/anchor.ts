// What a tip points at.
import type { Options } from '../../bus/request'
import { clipOf, rectOf } from '../../geometry/measure'
import { grow, includes, intersect, toRect, type Point, type Rect } from '../../geometry/rect'

export function placementOf(target: HTMLElement | null, { placement }: Options): string {
  return typeof placement === 'function' ? placement(target!) : placement!
}

/** The application's own rect, if it gives a usable one. `onError` gets what it gave instead. */
export function customAnchor(
  target: HTMLElement | null,
  { rect, getAnchorRect }: Options,
  onError?: (cause: unknown) => void,
): Rect | undefined {
  if (!target) return toRect(rect!)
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

/** Where the pointer is from the corner of a box, if it is on the box. */
export function pointerOffsetIn(box: Element, at: Point): Point | undefined {
  const rect = rectOf(box)
  if (includes(grow(rect, 1), at)) return { x: at.x - rect.x, y: at.y - rect.y }
}

/** The pointer, or the visible part of a box. Of a wrapped box it takes one line. */
export function anchorIn(
  box: Element,
  placement: string,
  pointerOffset?: Point,
  followCursor?: boolean,
): Rect {
  const rect = rectOf(box)
  const point = pointerOffset && { x: rect.x + pointerOffset.x, y: rect.y + pointerOffset.y }
  if (point && followCursor) return toRect(point)!

  const lines = [...box.getClientRects()].filter((line) => line.width)
  const line =
    lines.find((line) => point && includes(grow(line, 1), point)) ??
    lines.at(placement.startsWith('bottom') ? -1 : 0)
  const visible = intersect(line ?? rect, clipOf(box))
  return visible.width < 0 || visible.height < 0 ? rect : visible
}
