import { activeElement } from './focus'
import { hasLayout } from './rendered'
import { ancestors } from './tree'

/** An open modal `<dialog>`, whoever made it. `ModalDialog` always has `aria-modal`. */
export function isModal(element: Element): boolean {
  return (
    element.matches('dialog[open]') &&
    (element.hasAttribute('aria-modal') || (hasLayout() && element.matches(':modal')))
  )
}

/** What covers the page, and gives focus back to its opener when it closes. */
export const LAYER = 'dialog,[popover],[role$=dialog],[role=menu]'

/** A native popover that the browser closes for Escape or an outside press. */
export const LIGHT_POPOVER = '[popover]:not([popover=manual])'

/** Whether Escape is for a native popover in an element, which is the newer layer. */
export function holdsLightPopover(element?: Element): boolean {
  return hasLayout() && !!element?.querySelector(LIGHT_POPOVER + ':popover-open')
}

/** The open modals, starting with the one that has focus. Focus finds those in shadow roots. */
export function openModals(): HTMLElement[] {
  return [...ancestors(activeElement()), ...document.getElementsByTagName('dialog')].filter(isModal)
}
