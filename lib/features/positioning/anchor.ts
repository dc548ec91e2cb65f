import type { Tip } from '../../core/display/tips'
import { input } from '../../core/input'
import { ancestors } from '../../dom/tree'
import { grow, includes, toRect, type Point, type Rect } from '../../geometry/rect'
import { isFrozen } from '../../vue/useFreeze'

/** The application's own rect, if it gives a usable one. `onError` gets what it gave instead. */
export function customAnchor(
  { anchor, options: { getAnchorRect } }: Tip,
  onError?: (cause: unknown) => void,
): Rect | undefined {
  if (!anchor || !getAnchorRect || isFrozen(ancestors(anchor))) return
  let result: unknown
  try {
    const rect = toRect((result = getAnchorRect(anchor)))
    if (rect) return rect
  } catch (error) {
    result = error
  }
  onError?.(result)
}

/** Returns the function that finds the pointer in a rect, or where in it the pointer last was. */
export function createCursorAnchor(): (rect: Rect) => Rect | undefined {
  let offset: Point | undefined
  return (rect) => {
    const { at } = input
    if (includes(grow(rect, 1), at)) offset = { x: at.x - rect.x, y: at.y - rect.y }
    return offset && toRect({ x: rect.x + offset.x, y: rect.y + offset.y })
  }
}
