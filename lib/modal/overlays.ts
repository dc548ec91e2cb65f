// Other libraries' toasts, dropdowns and dialogs. They share no mark, so they are told by layout.
import { floats, hasLayout, isRendered } from '../dom/rendered'
import { tabStops } from '../dom/tab'
import { ancestors, contains } from '../dom/tree'
import { rootOf, type Parts } from './parts'

/** An application's page, a modal's own parts, and what the top layer already draws above all. */
const NO_OVERLAY = '[data-v-app],.tipbus-modal-backdrop,dialog,[popover]'

/** A toast or a tooltip. */
const MESSAGE = '[aria-live],[role=status],[role=alert],[role=tooltip]'

function zIndexOf(element: Element): number {
  return +getComputedStyle(element).zIndex || 0
}

/** Whether an element is in the top layer, or in something with a higher `z-index` than a dialog. */
export function isAbove(element: Element | undefined, dialog: Element): boolean {
  const isInTopLayer = (node: Element): boolean =>
    hasLayout() && node.matches('dialog:modal,:popover-open')
  return ancestors(element).some(
    (node) => !contains(node, dialog) && (isInTopLayer(node) || zIndexOf(node) > zIndexOf(dialog)),
  )
}

/** Whether a press in the middle of an element would reach it. */
export function isInFront(element: Element): boolean {
  const { x, y, width, height } = element.getBoundingClientRect()
  const root = element.getRootNode() as Document
  return contains(element, root.elementFromPoint(x + width / 2, y + height / 2))
}

/** The elements that match, in the document and in the shadow root that a dialog may be in. */
export function queryAround(dialog: Element, selector: string): Element[] {
  const roots = hasLayout() ? [document, dialog.getRootNode() as ShadowRoot] : []
  return roots.flatMap((root) => [...root.querySelectorAll(selector)])
}

/** The tab stops in the toasts that show above a dialog. */
export function toastStops(dialog: Element): HTMLElement[] {
  const stops = queryAround(dialog, MESSAGE).flatMap(tabStops)
  const isUsable = (stop: Element): boolean => !contains(dialog, stop) && isAbove(stop, dialog)
  // Behind a native modal they are inert, whatever their `z-index`.
  return [...new Set(stops)].filter((stop) => isUsable(stop) && !dialog.matches(':modal'))
}

/** Returns a function that lists the overlays that have opened under `body` since this call. */
export function watchForOverlays(parts: Parts): () => Element[] {
  function overlaysIn(parent: ParentNode): Element[] {
    return [...parent.children].flatMap((child) => {
      if (child.matches(NO_OVERLAY) || contains(child, parts.home)) return []
      if (floats(child)) return child.scrollHeight && isRendered(child) ? child : []
      // A portal is an element that takes no room, with overlays in it.
      const isPortal = !child.clientHeight && getComputedStyle(child).display !== 'none'
      return isPortal ? overlaysIn(child) : []
    })
  }
  const overlays = (): Element[] => [document.body, rootOf(parts)].flatMap(overlaysIn)
  const old = overlays()
  return () => overlays().filter((overlay) => !old.includes(overlay))
}

function overlap(first: Element, second: Element): boolean {
  const [a, b] = [first, second].map((element) => element.getBoundingClientRect())
  const overlapAcross = a.left < b.right && b.left < a.right
  return overlapAcross && a.top < b.bottom && b.top < a.bottom
}

/** Returns a function that tells whether a dropdown has opened in or over a dialog since this call. */
export function watchForDropdowns(parts: Parts): () => boolean {
  const { dialog } = parts
  const newOverlays = watchForOverlays(parts)
  // The floating box is tested, as a long list in it may be scrolled out of sight.
  const withRole = (): Element[] =>
    queryAround(dialog, '[role=listbox],[role=menu],[role$=dialog]')
      .flatMap((list) => ancestors(list).find(floats) ?? [])
      .filter((box) => !box.matches('.tipbus-tip,dialog') && !contains(box, dialog))
      .filter(isInFront)
  // With no role to go by, a dropdown is what lies on the dialog and is no message.
  const withoutRole = (): Element[] =>
    newOverlays()
      .filter((box) => !box.closest(MESSAGE) && !box.querySelector(MESSAGE))
      .filter((box) => overlap(box, dialog) && isInFront(box))
  const old = withRole()
  return () => [...withRole(), ...withoutRole()].some((box) => !old.includes(box))
}
