// How the user and the browser close a modal.
import type { ModalCause } from '../../bus/events'
import { enqueue } from '../../bus/queue'
import { activeElement } from '../../dom/focus'
import { afterHandlers, listen } from '../../dom/listen'
import { closest, matches } from '../../dom/tree'
import { consumeHandledEscape } from '../../layers/escape'
import { openModals } from '../../layers/topLayer'
import type { Modal } from './modal'

/** A close that the user asks for. */
export function dismiss({ settings, send }: Modal, cause: ModalCause | null): void {
  const { noCloseOnEsc, noCloseOnBackdrop } = settings.value
  const refused = (cause === 'esc' && noCloseOnEsc) || (cause === 'backdrop' && noCloseOnBackdrop)
  if (!refused) enqueue(() => send('dismiss', { cause }), 'hide::modal')
}

/** A close by a form's button, which the modal cannot disable as it does its own. */
export function answer(modal: Modal, cause: ModalCause | null): void {
  const { busy, okDisabled } = modal.settings.value
  if (!busy && !(cause === 'ok' && okDisabled)) dismiss(modal, cause)
}

/** A close request that cannot be refused goes on to each dialog that opened on the same gesture. */
function shieldOthers(dialog: Element): void {
  for (const other of openModals()) {
    if (other === dialog || other.hasAttribute('closedby')) continue
    other.setAttribute('closedby', 'none')
    setTimeout(() => other.removeAttribute('closedby'))
  }
}

/** The browser's own close requests. Returns its undo. */
export function listenForCloseRequests(modal: Modal, dialog: HTMLDialogElement): () => void {
  /** What had focus at a close request that could not be refused. */
  let interrupted: HTMLElement | null = null

  /** A phone's back gesture, or an Escape that was not prevented. File inputs send `cancel` too. */
  function cancel(event: Event): void {
    if (event.target !== dialog) return
    event.preventDefault()
    // A browser that does not know `closedby` sends the request to a shielded dialog too.
    const isShielded = matches(dialog, '[closedby=none]')
    if (!event.cancelable) {
      interrupted = activeElement()
      if (!isShielded) shieldOthers(dialog)
    }
    if (!isShielded && !consumeHandledEscape()) dismiss(modal, 'esc')
  }

  function close(event: Event): void {
    if (event.target !== dialog || dialog.open) return
    const wasAsked = !!interrupted
    enqueue(() => {
      if (!wasAsked) modal.send('dismiss')
      modal.send('lost')
    })
    if (dialog.open) interrupted?.focus()
    interrupted = null
  }

  /** The author's own `<form method="dialog">`. The browser would close the dialog without asking. */
  function submit(event: SubmitEvent): void {
    const form = event.target as Element
    const method = event.submitter?.getAttribute('formmethod') ?? form.getAttribute('method')
    if (method?.toLowerCase() !== 'dialog' || closest(form, 'dialog') !== dialog) return
    const take = (): void => {
      if (event.defaultPrevented) return
      event.preventDefault()
      dialog.returnValue = event.submitter?.getAttribute('value') ?? ''
      answer(modal, dialog.returnValue || null)
    }
    // A form's `submit` does not get past a form around it.
    afterHandlers(event, take, modal.settings.value.form ? form : dialog)
  }

  return listen({ cancel, close, submit }, dialog)
}
