import type { ModalCause } from '../bus/events'
import { activeElement } from '../dom/focus'
import { holdsLightPopover, openModals } from '../dom/layers'
import { listen } from '../dom/listen'
import { isTab } from '../dom/tab'
import { ancestors, sourceOf } from '../dom/tree'
import { wrapTab } from './focus'

interface Dismissible {
  dialog: HTMLDialogElement
  backdrop: Element
  trapsFocus: boolean
  isTopmost(): boolean
  dismiss(cause: ModalCause): void
  /** The browser or a script has closed the element. `asked` if `dismiss` was called for it. */
  closed(asked: boolean): void
}

/** A close request that cannot be refused goes on to each dialog that opened on the same gesture. */
function shieldOthers(dialog: Element): void {
  for (const other of openModals()) {
    if (other === dialog || other.hasAttribute('closedby')) continue
    other.setAttribute('closedby', 'none')
    setTimeout(() => other.removeAttribute('closedby'))
  }
}

/** Escape, Tab, the backdrop and the browser's own close requests. Returns the undos. */
export function listenToUser(modal: Dismissible): (() => void)[] {
  const { dialog, backdrop, dismiss } = modal
  let pressedBackdrop = false
  /** What had focus at a close request that could not be refused. */
  let interrupted: HTMLElement | null = null

  function isOnBackdrop(event: MouseEvent): boolean {
    const { left, right, top, bottom } = dialog.getBoundingClientRect()
    const { clientX: x, clientY: y } = event
    const inBox = x > left && x < right && y > top && y < bottom
    return sourceOf(event) === backdrop || (sourceOf(event) === dialog && !inBox)
  }

  function keydown(event: KeyboardEvent): void {
    const layer = ancestors(sourceOf(event)).find((node) => node.matches('dialog[open]'))
    if (event.defaultPrevented || !modal.isTopmost() || (layer && layer !== dialog)) return
    if (isTab(event) && modal.trapsFocus) wrapTab(dialog, event)
    if (event.key !== 'Escape' || holdsLightPopover(dialog)) return
    // Preventing `cancel` holds only twice in a row. Preventing the key holds every time.
    event.preventDefault()
    if (!event.repeat && !event.isComposing) dismiss('esc')
  }

  return [
    // Last, so that a tip or a dropdown inside has the key first.
    listen({ keydown }, window, false),
    listen({
      pointerdown(event) {
        pressedBackdrop = isOnBackdrop(event)
      },
      pointerup(event) {
        pressedBackdrop &&= isOnBackdrop(event)
      },
      click(event) {
        // The second half of a double click on the opener lands on the backdrop.
        if (pressedBackdrop && event.detail < 2) dismiss('backdrop')
        pressedBackdrop = false
      },
    }),
    listen(
      {
        // A phone's back gesture, or an Escape that was stopped. File inputs send `cancel` too.
        cancel(event) {
          if (event.target !== dialog) return
          event.preventDefault()
          if (!event.cancelable) {
            interrupted = activeElement()
            shieldOthers(dialog)
          }
          dismiss('esc')
        },
        close(event) {
          if (event.target !== dialog || dialog.open) return
          modal.closed(!!interrupted)
          if (dialog.open) interrupted?.focus()
          interrupted = null
        },
      },
      dialog,
    ),
  ]
}
