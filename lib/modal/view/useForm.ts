import { h, type VNodeArrayChildren, type VNodeChild } from 'vue'
import { dismiss } from '../life/dismiss'
import type { Modal } from '../life/modal'

export interface ModalForm {
  /** Wraps the body and the footer in the form, if the modal is one. */
  wrapInForm(sections: VNodeArrayChildren): VNodeChild
  /** Accepts, unless the browser has an invalid field to report. */
  ok(): void
  /** Keeps a button whose click has just been acted on from submitting as well. */
  preventSubmit(): void
}

/** How plain HTML writes a dialog's Cancel button. */
const NATIVE_CANCEL = '[formmethod=dialog][formnovalidate]'

/** What the `form` prop does. */
export function useForm(modal: Modal, isOkDisabled: () => boolean): ModalForm {
  // Not a template ref, which Vue does not set while a `<Suspense>` loads the next page.
  const findForm = (): HTMLFormElement | null | undefined =>
    modal.parts?.dialog.querySelector(':scope>.tipbus-modal-form')
  let click: Event | undefined

  function ok(): void {
    if (findForm()?.reportValidity() ?? true) dismiss(modal, 'ok')
  }

  function preventSubmit(): void {
    if (!click?.eventPhase || !(click.target instanceof Element)) return
    if (click.target.closest('button,[type=submit]')) click.preventDefault()
  }

  function onSubmit(event: SubmitEvent): void {
    event.stopPropagation()
    // A form in the modal's content is its author's to handle.
    if (event.target !== findForm()) return
    event.preventDefault()
    if (event.submitter?.matches(NATIVE_CANCEL)) dismiss(modal, 'cancel')
    else if (!isOkDisabled()) dismiss(modal, 'ok')
  }

  /** The last section is the footer, or else the body. Its submit button may be the author's own. */
  function pressOk(event: Event): void {
    event.preventDefault()
    const form = findForm()
    const buttons = form?.querySelectorAll<HTMLButtonElement>(
      `:scope>:last-child [type=submit]:not(${NATIVE_CANCEL})`,
    )
    const button = [...(buttons ?? [])].find((button) => button.form === form)
    if (button) button.click()
    else ok()
  }

  function wrapInForm(sections: VNodeArrayChildren): VNodeChild {
    if (!modal.settings.value.form) return sections
    const onClickCapture = (event: Event): Event => (click = event)
    return h('form', { class: 'tipbus-modal-form', onSubmit, onClickCapture }, [
      // Enter in a field clicks a form's first submit button, which any `<button>` in the body is.
      h('button', { style: 'display:none', disabled: isOkDisabled(), onClick: pressOk }),
      sections,
    ])
  }

  return { wrapInForm, ok, preventSubmit }
}
