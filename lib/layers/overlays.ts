// Finds what other libraries draw over the page, by its layout.
import { belongsTo } from '../dom/logicalTree'
import { floats, hasLayout, isRendered } from '../dom/rendered'
import { ancestors, closest, contains, descendants, matches } from '../dom/tree'
import { rectOf } from '../geometry/measure'
import { FOCUS_TRAP, NO_OVERLAY } from './markup'

export function zIndexOf(element: Element): number {
  return +getComputedStyle(element).zIndex || 0
}

/** Whether an element is in the top layer, or in something with a higher `z-index` than a dialog. */
export function isAbove(element: Element | undefined, dialog: Element): boolean {
  const isInTopLayer = (node: Element): boolean =>
    hasLayout() && matches(node, 'dialog:modal,:popover-open')
  return ancestors(element).some(
    (node) => !contains(node, dialog) && (isInTopLayer(node) || zIndexOf(node) > zIndexOf(dialog)),
  )
}

/** Whether a press in the middle of an element would reach it. */
export function isInFront(element: Element): boolean {
  const { x, y, width, height } = rectOf(element)
  const root = element.getRootNode() as Document
  return contains(element, root.elementFromPoint(x + width / 2, y + height / 2))
}

/** The elements that match, in the document and in the shadow root that a dialog may be in. */
export function queryAround(dialog: Element, selector: string): Element[] {
  const roots = hasLayout() ? [document, dialog.getRootNode() as ShadowRoot] : []
  return [...new Set(roots)].flatMap((root) => [...root.querySelectorAll(selector)])
}

export const takesPresses = (part: HTMLElement): boolean =>
  part.offsetHeight > 0 && getComputedStyle(part).pointerEvents !== 'none'

/** What the user sees of an overlay. The wrapper around that may be flat, or fill the window. */
export const panelOf = (overlay: HTMLElement): HTMLElement =>
  takesPresses(overlay) ? overlay : (descendants(overlay).find(takesPresses) ?? overlay)

/** The overlays that are teleported to `body`, or to the shadow root or dialog that `element` is in. */
function overlaysAround(element: Element): HTMLElement[] {
  function overlaysIn(parent: ParentNode): HTMLElement[] {
    return ([...parent.children] as HTMLElement[]).flatMap((child) => {
      if (matches(child, NO_OVERLAY) || belongsTo(child, element)) return []
      if (floats(child)) return isRendered(child) && takesPresses(panelOf(child)) ? child : []
      // A portal is an element that takes no room, with overlays in it.
      const isPortal = !child.clientHeight && getComputedStyle(child).display !== 'none'
      return isPortal ? overlaysIn(child) : []
    })
  }
  if (!hasLayout()) return []
  const root = element.getRootNode() as ParentNode
  return [document.body, root, closest(element, FOCUS_TRAP) ?? document].flatMap(overlaysIn)
}

/** Returns a function that lists the overlays that have opened since this call. */
export function watchOverlays(element: Element): () => HTMLElement[] {
  const old = overlaysAround(element)
  return () => overlaysAround(element).filter((overlay) => !old.includes(overlay))
}
