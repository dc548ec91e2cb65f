// Finds the page's headers, banners and toasts: the boxes that may be drawn over a modal.
import { activeElement } from '../../dom/focus'
import { isRendered } from '../../dom/rendered'
import { ancestors, closest, matches } from '../../dom/tree'
import { isInWindow } from '../../geometry/measure'
import { panelOf, takesPresses } from '../../layers/overlays'

export const LIVE_REGION =
  '[aria-live]:not([aria-live=off]),[role=status],[role=alert],[role=log],output'

/** After this many similar siblings with no raised box, the rest count as list rows and are skipped. */
const SAMPLE = 20

/** The children that an element draws, which for a host or a slot are not its own. */
export function childrenOf(element: Element): HTMLElement[] {
  const slotted = element instanceof HTMLSlotElement ? element.assignedElements() : []
  if (slotted.length) return slotted as HTMLElement[]
  // Not `children`, which a form's field may have as its name.
  return [...(element.shadowRoot ?? element).childNodes].filter(
    (node) => node instanceof Element,
  ) as HTMLElement[]
}

function isOnScreen(box: HTMLElement): boolean {
  const panel = panelOf(box)
  return isRendered(panel) && takesPresses(panel) && isInWindow(panel)
}

/** The outermost boxes on screen that are fixed, or that `isHigh` picks. */
export function raisedBoxes(dialog: Element, isHigh: (box: HTMLElement) => boolean): HTMLElement[] {
  const aroundDialog = ancestors(dialog)
  // The row that has focus may differ from the others by an open menu.
  const aroundFocus = ancestors(activeElement())

  function search(element: HTMLElement): HTMLElement[] {
    if (matches(element, '.tipbus-modal,.tipbus-modal-backdrop,:popover-open,svg')) return []
    const { display, position } = getComputedStyle(element)
    if (display === 'none') return []
    const mayBeRaised = display !== 'contents' && !aroundDialog.includes(element)
    if (mayBeRaised && (position === 'fixed' || isHigh(element))) return [element]

    const plain: Record<string, number> = {}
    return childrenOf(element).flatMap((child) => {
      const kind = `${child.tagName} ${child.className} ${child.getAttributeNames()}`
      if (plain[kind] >= SAMPLE && child.nextElementSibling && !aroundFocus.includes(child))
        return []
      const found = search(child)
      plain[kind] = found.length ? -Infinity : (plain[kind] ?? 0) + 1
      return found
    })
  }

  return childrenOf(document.body).flatMap(search).filter(isOnScreen)
}

/** A live region, or a box for some. A header or a sidebar with one in it spans the window. */
export function isToast(box: HTMLElement): boolean {
  if (closest(box, LIVE_REGION)) return true
  const { offsetWidth, offsetHeight } = panelOf(box)
  const spansWindow = offsetWidth >= innerWidth * 0.95 || offsetHeight >= innerHeight * 0.75
  return !spansWindow && !!box.querySelector(LIVE_REGION)
}
