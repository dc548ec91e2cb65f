// The browser's top layer: modal dialogs, popovers and the fullscreen element.
import { activeElement } from '../dom/focus'
import { hasLayout } from '../dom/rendered'
import { ancestors } from '../dom/tree'

/** An open modal `<dialog>`, whoever made it. `ModalDialog` always has `aria-modal`. */
export function isModal(element: Element): boolean {
  return (
    element.matches('dialog[open]') &&
    (element.hasAttribute('aria-modal') || (hasLayout() && element.matches(':modal')))
  )
}

/** The open modals, starting with the one that has focus. Focus finds those in shadow roots. */
export function openModals(): HTMLElement[] {
  return [...ancestors(activeElement()), ...document.getElementsByTagName('dialog')].filter(isModal)
}

/** What the browser's own style for a popover would change in another library's overlay. */
const POPOVER_STYLES = ['margin', 'padding', 'borderStyle', 'overflow', 'color', 'backgroundColor']

/** Draws an element in the top layer, where it is and as it looks. Returns its undo. */
export function moveToTopLayer(element: HTMLElement): () => void {
  const computed = getComputedStyle(element) as unknown as Record<string, string>
  const style = element.style as unknown as Record<string, string>
  const written: Record<string, string> = {}
  function pin(name: string, value = computed[name]): void {
    written[name] ??= style[name]
    style[name] = value
  }

  const { width, height } = computed
  const before = element.getBoundingClientRect()
  for (const name of POPOVER_STYLES) pin(name)
  element.popover = 'manual'
  element.showPopover()

  if (computed.width !== width) pin('width', width)
  if (computed.height !== height) pin('height', height)
  // Its library goes on writing `left` and `top`, so any shift is made up for in the margin.
  const after = element.getBoundingClientRect()
  style.marginLeft = `${parseFloat(computed.marginLeft) + before.x - after.x}px`
  style.marginTop = `${parseFloat(computed.marginTop) + before.y - after.y}px`

  return () => {
    element.popover = null
    Object.assign(style, written)
  }
}
