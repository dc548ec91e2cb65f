import { hasLayout, isRendered } from '../dom/rendered'
import { parentOf } from '../dom/tree'
import { grow, hasArea, intersect, type Rect, type Size } from './rect'

export const rectOf = (element: Element): DOMRect => element.getBoundingClientRect()

/** How many viewport pixels one of an element's own is, under CSS `zoom`. */
export const zoomOf = (element: Element): number => element.currentCSSZoom || 1

/** Unlike a rect, this leaves out transforms, and so the scale of an animation. */
export function sizeOf(element: Element): Size {
  const { width, height } = getComputedStyle(element)
  const inPixels = (length: string): number => parseFloat(length) * zoomOf(element) || 0
  return { width: inPixels(width), height: inPixels(height) }
}

const windowRect = (): Rect => ({ x: 0, y: 0, width: innerWidth, height: innerHeight })

/**
 * The element that gives a target its shape. An inline wrapper is lower than the button that it
 * holds, and a wrapper of a positioned one is flat.
 */
export function boxOf(target: Element): Element {
  const child = target.firstElementChild
  // Only a box that is inline or flat has no client height.
  if (!child || target.clientHeight) return target
  const { width, height } = rectOf(target)
  const holdsOnlyChild =
    !child.nextElementSibling && child.textContent.trim() === target.textContent.trim()
  const wraps = holdsOnlyChild && (rectOf(child).height > height || !width)
  return wraps || getComputedStyle(target).display === 'contents' ? boxOf(child) : target
}

/** The ancestors that cut an element off, from the inside out. */
export function clippingAncestors(element: Element): HTMLElement[] {
  const found: HTMLElement[] = []
  let node = element as HTMLElement | null
  // The overflow of the body and the root belongs to the window.
  while (node && node !== document.body && node !== document.documentElement) {
    const { position, overflow } = getComputedStyle(node)
    const clips = node !== element && overflow && !overflow.includes('visible')
    // An inline element has no box to clip by.
    if (clips && (node.clientWidth || node.clientHeight)) found.push(node)
    if (position === 'fixed' || node.hasAttribute('popover')) break
    const container = position === 'absolute' ? (node.offsetParent as HTMLElement | null) : null
    node = container ?? parentOf(node)
  }
  return found
}

/** The part of the window in which an element can be seen. */
export function clipOf(element: Element): Rect {
  return clippingAncestors(element).map(rectOf).reduce(intersect, windowRect())
}

/** Whether any of a target is rendered inside the window, and inside the boxes that scroll it. */
export function isInView(target: Element): boolean {
  const box = boxOf(target)
  if (!isRendered(box)) return false
  if (!hasLayout()) return true
  const rect = rectOf(box)
  const seen = intersect(rect, clipOf(box))
  // A point or a line is seen without having any area.
  const shows = (length: keyof Size): boolean => seen[length] > 0 || seen[length] === rect[length]
  return shows('width') && shows('height')
}

export function isInWindow(element: Element): boolean {
  return hasArea(intersect(rectOf(element), windowRect()))
}

/** Whether two elements overlap, or are less than `margin` pixels apart. */
export function overlap(a?: Element, b?: Element, margin = 0): boolean {
  return !!a && !!b && hasArea(intersect(rectOf(a), grow(rectOf(b), margin)))
}
