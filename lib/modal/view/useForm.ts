import { h, shallowRef, type FunctionalComponent } from 'vue'
import { dismiss } from '../life/dismiss'
import type { Modal } from '../life/modal'

export interface ModalForm {
  /** Wraps its slot in the form, if the modal is one. */
  FormBox: FunctionalComponent
  /** Accepts, unless the browser has an invalid field to report. */
  ok(): void
  /** Keeps a button whose click has just been acted on from submitting as well. */
  preventSubmit(): void
}

/** How plain HTML writes a dialog's Cancel button. */
const NATIVE_CANCEL = '[formmethod=dialog][formnovalidate]'

/** What the `form` prop does. */
export function useForm(modal: Modal, isOkDisabled: () => boolean): ModalForm {
  const form = shallowRef<HTMLFormElement | null>()
  let click: Event | undefined

  function ok(): void {
    if (!form.value || form.value.reportValidity()) dismiss(modal, 'ok')
  }

  function preventSubmit(): void {
    const isUnderWay = click?.eventPhase
    if (isUnderWay && (click!.target as Element).closest('button,[type=submit]')) {
      click!.preventDefault()
    }
  }

  function onSubmit(event: SubmitEvent): void {
    event.stopPropagation()
    // A form in the modal's content is its author's to handle.
    if (event.target !== form.value) return
    event.preventDefault()
    if (event.submitter?.matches(NATIVE_CANCEL)) dismiss(modal, 'cancel')
    else if (!isOkDisabled()) dismiss(modal, 'ok')
  }

  /** The last section is the footer, or else the body. Its submit button may be the author's own. */
  function pressOk(event: Event): void {
    event.preventDefault()
    const buttons = form.value!.querySelectorAll<HTMLButtonElement>(
      `:scope>:last-child [type=submit]:not(${NATIVE_CANCEL})`,
    )
    const button = [...buttons].find((button) => button.form === form.value)
    if (button) button.click()
    else ok()
  }

  const FormBox: FunctionalComponent = (_, { slots }) => {
    if (!modal.settings.value.form) return slots.default!()
    const onClickCapture = (event: Event): Event => (click = event)
    return h('form', { ref: form, class: 'tipbus-modal-form', onSubmit, onClickCapture }, [
      // Enter in a field clicks a form's first submit button, which any `<button>` in the body is.
      h('button', { style: 'display:none', disabled: isOkDisabled(), onClick: pressOk }),
      slots.default!(),
    ])
  }

  return { FormBox, ok, preventSubmit }
}
