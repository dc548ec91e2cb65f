import { ancestors } from './tree'

let laidOut = false

/** False in jsdom and happy-dom, where every box is empty. */
export function hasLayout(): boolean {
  // Asking forces a layout, so a yes is remembered.
  return (laidOut ||= !!globalThis.document?.documentElement.getClientRects()[0]?.width)
}

/** In the document, and not hidden by `display` or `visibility`. */
export function isRendered(element: Element): boolean {
  return (
    element.isConnected &&
    // `checkVisibilityCSS` is the older name of `visibilityProperty`, and every browser knows it.
    (element.checkVisibility?.({ checkVisibilityCSS: true }) ??
      (getComputedStyle(element).visibility !== 'hidden' &&
        ancestors(element).every((node) => getComputedStyle(node).display !== 'none')))
  )
}

/** Out of the page's flow, as a dropdown or a toast is. */
export function floats(element: Element): boolean {
  const { position, display } = getComputedStyle(element)
  return /absolute|fixed/.test(position) && display !== 'contents'
}

export function overflows(box: Element): boolean {
  return box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth
}

/** Whether the user can scroll a box. */
export function scrolls(box: Element): boolean {
  return overflows(box) && /auto|scroll/.test(getComputedStyle(box).overflow)
}
