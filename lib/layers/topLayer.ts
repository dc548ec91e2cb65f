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
