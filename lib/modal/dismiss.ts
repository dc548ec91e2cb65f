import type { ModalCause } from '../bus/events'
import { enqueue } from '../bus/queue'
import { activeElement } from '../dom/focus'
import { holdsLightPopover, openModals } from '../dom/layers'
import { listen } from '../dom/listen'
import { isTab } from '../dom/tab'
import { ancestors, contains, sourceOf } from '../dom/tree'
import { wrapTab } from './focus'
import type { Modal } from './modal'
import { toastStops, watchForDropdowns } from './overlays'
import type { Parts } from './parts'

interface Surroundings {
  trapsFocus: boolean
  isTopmost(): boolean
  /** Whether the keys in an element are another library's business. */
  isForeign(element?: Element): boolean
  /** Whether the modal stands in another library's dialog. */
  isGuest(): boolean
}

/** A close that the user asks for. */
export function dismiss({ settings, send }: Modal, cause: ModalCause): void {
  const { noCloseOnEsc, noCloseOnBackdrop } = settings.value
  const refused = (cause === 'esc' && noCloseOnEsc) || (cause === 'backdrop' && noCloseOnBackdrop)
  if (!refused) enqueue(() => send('dismiss', { cause }), 'hide::modal')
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
export function listenForClose(
  modal: Modal,
  parts: Parts,
  { trapsFocus, isTopmost, isForeign, isGuest }: Surroundings,
): (() => void)[] {
  const { dialog, backdrop } = parts
  const hasDropdown = watchForDropdowns(parts)
  let pressedBackdrop = false
  /** Whether the latest key was for another library's overlay. Its `cancel` may come after `keyup`. */
  let keyIsForeign = false
  /** What had focus at a close request that could not be refused. */
  let interrupted: HTMLElement | null = null

  function isOnBackdrop(event: MouseEvent): boolean {
    const { left, right, top, bottom } = dialog.getBoundingClientRect()
    const { clientX: x, clientY: y } = event
    const inBox = x > left && x < right && y > top && y < bottom
    return sourceOf(event) === backdrop || (sourceOf(event) === dialog && !inBox)
  }

  function isForOverlay(event: KeyboardEvent): boolean {
    const source = sourceOf(event)!
    if (event.key === 'Escape') return isForeign(source) || hasDropdown()
    // Toasts are in the modal's own round of tab stops.
    return isForeign(source) && !toastStops(dialog).includes(source)
  }

  function isOwnKey(event: KeyboardEvent): boolean {
    const layer = ancestors(sourceOf(event)).find((node) => node.matches('dialog[open]')) ?? dialog
    const isTaken = keyIsForeign || event.defaultPrevented
    return !isTaken && layer === dialog && isTopmost()
  }

  function keydown(event: KeyboardEvent): void {
    if (!isOwnKey(event)) return
    if (isTab(event) && trapsFocus) wrapTab(dialog, event, toastStops(dialog))
    if (event.key !== 'Escape' || holdsLightPopover(dialog)) return
    // Preventing `cancel` holds only twice in a row. Preventing the key holds every time.
    event.preventDefault()
    if (!event.repeat && !event.isComposing) dismiss(modal, 'esc')
  }

  /** The dialog around a guest would close for the same Escape, and wrap the same Tab. */
  function keepFromHost(event: KeyboardEvent): void {
    const isLayerKey = event.key === 'Escape' || isTab(event)
    if (!isLayerKey || keyIsForeign || !isGuest()) return
    keydown(event)
    event.stopPropagation()
  }

  return [
    // First, as a dropdown closes on the very key or press that is meant for it.
    listen({
      keydown(event) {
        keyIsForeign = isForOverlay(event)
        if (!contains(dialog, sourceOf(event)) && isOwnKey(event)) keepFromHost(event)
      },
      pointerdown(event) {
        keyIsForeign = false
        pressedBackdrop = isOnBackdrop(event) && !hasDropdown()
      },
      pointerup(event) {
        pressedBackdrop &&= isOnBackdrop(event)
      },
      click(event) {
        // The second half of a double click on the opener lands on the backdrop.
        if (pressedBackdrop && event.detail < 2) dismiss(modal, 'backdrop')
        pressedBackdrop = false
      },
    }),
    listen({ keydown: keepFromHost }, dialog, false),
    // Last, so that a tip or a dropdown inside has the key first.
    listen({ keydown }, window, false),
    listen(
      {
        // A phone's back gesture, or an Escape that was stopped. File inputs send `cancel` too.
        cancel(event) {
          if (event.target !== dialog) return
          event.preventDefault()
          // A browser that does not know `closedby` sends the request to a shielded dialog too.
          const isShielded = dialog.matches('[closedby=none]')
          if (!event.cancelable) {
            interrupted = activeElement()
            if (!isShielded) shieldOthers(dialog)
          }
          if (!isShielded && !keyIsForeign) dismiss(modal, 'esc')
          keyIsForeign = false
        },
        close(event) {
          if (event.target !== dialog || dialog.open) return
          const wasAsked = !!interrupted
          enqueue(() => {
            if (!wasAsked) modal.send('dismiss')
            modal.send('lost')
          })
          if (dialog.open) interrupted?.focus()
          interrupted = null
        },
      },
      dialog,
    ),
  ]
}
