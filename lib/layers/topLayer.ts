// The browser's top layer: modal dialogs, popovers and the fullscreen element.
import { activeElement } from '../dom/focus'
import { hasLayout } from '../dom/rendered'
import { ancestors, matches } from '../dom/tree'

/** An open modal `<dialog>`, whoever made it. `ModalDialog` always has `aria-modal`. */
export function isModal(element: Element): boolean {
  return (
    matches(element, 'dialog[open]') &&
    (element.hasAttribute('aria-modal') || (hasLayout() && matches(element, ':modal')))
  )
}

/** The open modals, starting with the one that has focus. Focus finds those in shadow roots. */
export function openModals(): HTMLElement[] {
  return [...ancestors(activeElement()), ...document.getElementsByTagName('dialog')].filter(isModal)
}

/** Takes a popover out of the top layer, and leaves it on screen at a `z-index`. */
export function lower(element: HTMLElement, zIndex: number): void {
  element.style.display = 'flex'
  element.style.zIndex = `${zIndex}`
  element.hidePopover?.()
}
