import { closest, rootOf } from '../../dom/tree'
import type { ModalProps } from '../props/types'

/** A modal's elements. They are there once it has mounted. */
export interface Parts {
  /** Marks where the modal is declared. It holds the other two unless they have to leave. */
  placeholder: HTMLElement
  /** Stands in for `::backdrop` outside the top layer. */
  backdrop: HTMLElement
  dialog: HTMLDialogElement
}

/** Call it before the placeholder's children are moved. */
export function partsIn(placeholder?: HTMLElement): Parts | undefined {
  const backdrop = placeholder?.querySelector('div')
  const dialog = placeholder?.querySelector('dialog')
  if (!placeholder || !backdrop || !dialog) return
  // Vue marks only a component's root for the scoped CSS of the components around it.
  for (const name of placeholder.getAttributeNames()) {
    if (name.startsWith('data-v-')) dialog.setAttribute(name, '')
  }
  return { placeholder, backdrop, dialog }
}

export function bodyOf(dialog?: Element): HTMLElement | null | undefined {
  return dialog?.querySelector<HTMLElement>('.tipbus-modal-body')
}

/**
 * Puts a closed modal where it belongs. In the page layer, that is out of reach of forms and rows.
 * A modal's form is also kept apart from any other, which would take its fields or hear its events.
 */
export function park(
  { placeholder, backdrop, dialog }: Parts,
  { layer, form }: ModalProps,
  inUse: boolean,
): void {
  const outerForm = closest(placeholder, form ? 'form' : '.tipbus-modal-form')
  const isTeleported = inUse && (layer === 'page' || outerForm)
  const place = isTeleported ? rootOf(placeholder) : placeholder
  if (backdrop.parentNode !== placeholder) placeholder.prepend(backdrop)
  if (dialog.parentNode !== place) place.append(dialog)
}
