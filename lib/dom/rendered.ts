import { ancestors } from './tree'

let laidOut = false

/** False in jsdom and happy-dom, where every box is empty. */
export function hasLayout(): boolean {
  // Asking forces a layout, so a yes is remembered.
  return (laidOut ||= !!globalThis.document?.documentElement.getClientRects()[0]?.width)
}

/** In the document, and not hidden by `display` or `visibility`. */
export function isRendered(element: Element): boolean {
  if (!element.isConnected) return false
  // `checkVisibilityCSS` is the older name of `visibilityProperty`, and every browser knows it.
  if (element.checkVisibility) return element.checkVisibility({ checkVisibilityCSS: true })
  // jsdom has no `checkVisibility`.
  const isDisplayed = (node: Element): boolean => getComputedStyle(node).display !== 'none'
  return getComputedStyle(element).visibility !== 'hidden' && ancestors(element).every(isDisplayed)
}

/** Out of the page's flow, as a dropdown or a toast is. */
export function floats(element: Element): boolean {
  const { position, display } = getComputedStyle(element)
  return /absolute|fixed/.test(position) && display !== 'contents'
}

/** Whether content overflows a box: vertically by more than `slack` pixels, or horizontally. */
export function overflows(box: Element, slack = 0): boolean {
  return box.scrollHeight > box.clientHeight + slack || box.scrollWidth > box.clientWidth
}

/** Whether the user can scroll a box. */
export function scrolls(box: Element): boolean {
  return overflows(box) && /auto|scroll/.test(getComputedStyle(box).overflow)
}
