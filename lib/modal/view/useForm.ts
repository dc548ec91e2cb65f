import { h, shallowRef, type FunctionalComponent } from 'vue'

export interface FormOptions {
  isForm(): boolean | undefined
  isOkDisabled(): boolean
  /** Asks the modal to close with `ok`. */
  accept(): void
}

export interface ModalForm {
  /** Wraps its slot in the form, if the modal is one. */
  FormBox: FunctionalComponent
  /** Accepts, unless the browser has an invalid field to report. */
  ok(): void
  /** Keeps a button whose click has just been acted on from submitting as well. */
  preventSubmit(): void
}

/** What the `form` prop does. */
export function useForm({ isForm, isOkDisabled, accept }: FormOptions): ModalForm {
  const form = shallowRef<HTMLFormElement | null>()
  let click: Event | undefined

  function ok(): void {
    if (!form.value || form.value.reportValidity()) accept()
  }

  function preventSubmit(): void {
    const isUnderWay = click?.eventPhase
    if (isUnderWay && (click!.target as Element).closest('button,[type=submit]')) {
      click!.preventDefault()
    }
  }

  function onSubmit(event: Event): void {
    event.stopPropagation()
    // A form in the modal's content is its author's to handle.
    if (event.target !== form.value) return
    event.preventDefault()
    if (!isOkDisabled()) accept()
  }

  /** The last section is the footer, or else the body. Its submit button may be the author's own. */
  function pressOk(event: Event): void {
    event.preventDefault()
    const { elements, lastElementChild } = form.value!
    const button = [...elements].find(
      (control) => control.matches('[type=submit]') && lastElementChild!.contains(control),
    )
    if (button) (button as HTMLElement).click()
    else ok()
  }

  const FormBox: FunctionalComponent = (_, { slots }) => {
    if (!isForm()) return slots.default!()
    const onClickCapture = (event: Event): Event => (click = event)
    return h('form', { ref: form, class: 'tipbus-modal-form', onSubmit, onClickCapture }, [
      // Enter in a field clicks a form's first submit button, which any `<button>` in the body is.
      h('button', { style: 'display:none', disabled: isOkDisabled(), onClick: pressOk }),
      slots.default!(),
    ])
  }

  return { FormBox, ok, preventSubmit }
}
