import { hasLayout, isRendered } from '../dom/rendered'
import { ancestors, contains, elementOf, parentOf } from '../dom/tree'
import { intersect, type Rect } from './rect'

export const rectOf = (element: Element): DOMRect => element.getBoundingClientRect()

/**
 * The element that gives a target its shape. An inline wrapper is lower than the button that it
 * holds, and a wrapper of a positioned one is flat.
 */
export function boxOf(target: Element): Element {
  const child = target.firstElementChild
  const { display } = getComputedStyle(target)
  const { width, height } = rectOf(target)
  const wraps =
    child &&
    (display === 'contents' ||
      ((display === 'inline' || !height) &&
        !child.nextElementSibling &&
        child.textContent.trim() === target.textContent.trim() &&
        (rectOf(child).height > height || !width)))
  return wraps ? boxOf(child) : target
}

/** The ancestors that cut an element off, from the inside out. */
function panesOf(element: Element): HTMLElement[] {
  const containers = ancestors(element, (node) => {
    const { position } = getComputedStyle(node)
    if (position === 'fixed' || node.matches('[popover]')) return null
    const container = position === 'absolute' ? (node as HTMLElement).offsetParent : null
    return (container as HTMLElement | null) ?? parentOf(node)
  })
  return containers.filter(
    (node) =>
      node !== element &&
      !node.contains(document.body) &&
      (node.clientWidth || node.clientHeight) &&
      /^(?!.*visible)./.test(getComputedStyle(node).overflow),
  )
}

/** The part of the window in which an element can be seen. */
export function clipOf(element: Element): Rect {
  const frame = { x: 0, y: 0, width: innerWidth, height: innerHeight }
  return panesOf(element).map(rectOf).reduce(intersect, frame)
}

/** Whether the user can see any of a target. */
export function isSeen(target: Element): boolean {
  const box = boxOf(target)
  if (!isRendered(box)) return false
  if (!hasLayout()) return true
  const screen = document.fullscreenElement
  if (screen && !contains(screen, box) && !box.closest('dialog,[popover]')) return false
  const rect = rectOf(box)
  const { width, height } = intersect(rect, clipOf(box))
  // A point or a line is seen without having any area.
  return (width > 0 || width === rect.width) && (height > 0 || height === rect.height)
}

export function boundaryOf(boundary: unknown, target: Element | null): Rect {
  // Unlike the window, this leaves out scrollbars and an on-screen keyboard.
  const view = window.visualViewport
  const viewport = view
    ? { x: view.offsetLeft, y: view.offsetTop, width: view.width, height: view.height }
    : { x: 0, y: 0, width: innerWidth, height: innerHeight }
  if (boundary === 'viewport' || boundary === 'window') return viewport
  const element =
    boundary === 'scrollParent' ? target && panesOf(target)[0] : elementOf(boundary, target)
  return element ? intersect(viewport, rectOf(element)) : viewport
}
