import { rootOf } from '../../dom/tree'
import type { ModalProps } from '../props/types'

/** A modal's elements. They are there once it has mounted. */
export interface Parts {
  /** Marks where the modal is declared. It holds the other two unless they have to leave. */
  placeholder: HTMLElement
  /** Stands in for `::backdrop` outside the top layer. */
  backdrop: HTMLElement
  dialog: HTMLDialogElement
  /** False before mounting, after unmounting, and while `<KeepAlive>` caches the modal. */
  inUse: boolean
}

/**
 * Puts a closed modal where it belongs. In the page layer, that is out of reach of forms and rows.
 * A modal's form is also kept apart from any other, which would take its fields or hear its events.
 */
export function park(parts: Parts, { layer, form }: ModalProps): void {
  const outerForm = parts.placeholder.closest(form ? 'form' : '.tipbus-modal-form')
  const isTeleported = parts.inUse && (layer === 'page' || outerForm)
  const place = isTeleported ? rootOf(parts.placeholder) : parts.placeholder
  if (parts.dialog.parentNode !== place) place.append(parts.backdrop, parts.dialog)
}
