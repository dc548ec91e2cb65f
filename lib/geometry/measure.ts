import { elementNear, parentOf } from '../dom/tree'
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

/** A link that wraps has a box on each line. This picks the one that is nearest to its tip. */
export function nearestLine(lines: Iterable<DOMRect>, placement: string): DOMRect | undefined {
  return [...lines].at(/^bottom/.test(placement) ? -1 : 0)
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

export function isInWindow(element: Element): boolean {
  return hasArea(intersect(rectOf(element), windowRect()))
}

/** Whether two elements overlap, or are less than `margin` pixels apart. */
export function overlap(a?: Element, b?: Element, margin = 0): boolean {
  return !!a && !!b && hasArea(intersect(rectOf(a), grow(rectOf(b), margin)))
}

/** The element that a `boundary` option names, if it names one. */
export function boundaryElement(boundary: unknown, target: Element | null): Element | null {
  if (boundary === 'viewport' || boundary === 'window') return null
  return boundary === 'scrollParent'
    ? target && clippingAncestors(target)[0]
    : elementNear(boundary, target)
}

export function boundaryOf(boundary: unknown, target: Element | null, viewport: Rect): Rect {
  const element = boundaryElement(boundary, target)
  const inner = element && intersect(viewport, rectOf(element))
  // A tip that is in use stays on screen even when its boundary has left.
  return inner && hasArea(inner) ? inner : viewport
}
