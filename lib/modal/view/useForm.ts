import { h, type VNodeArrayChildren } from 'vue'
import { afterHandlers } from '../../dom/listen'
import { closest, matches } from '../../dom/tree'
import { answer, dismiss } from '../life/dismiss'
import type { Modal } from '../life/modal'
import { withWrapper } from './withWrapper'

export interface ModalForm {
  /** Wraps the body and the footer in the form, if the modal is one. */
  wrapInForm(sections: VNodeArrayChildren): VNodeArrayChildren
  /** Accepts, unless the browser has an invalid field to report. */
  ok(): void
  /** Keeps a button whose click has just been acted on from submitting as well. */
  preventSubmit(): void
}

/** How plain HTML writes a dialog's Cancel button. */
const NATIVE_CANCEL = '[formmethod=dialog]:is([value=cancel],[value=close],[formnovalidate])'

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
    if (closest(click.target, 'button,[type=submit]')) click.preventDefault()
  }

  function onSubmit(event: SubmitEvent): void {
    event.stopPropagation()
    // A form in the modal's content is its author's to handle.
    if (event.target !== findForm()) return
    event.preventDefault()
    answer(modal, matches(event.submitter, NATIVE_CANCEL) ? 'cancel' : 'ok')
  }

  function onClickCapture(event: Event): void {
    click = event
    const button = closest(event.target as Element, NATIVE_CANCEL) as HTMLButtonElement | null
    const form = findForm()!
    if (button?.type !== 'submit' || button.form !== form || button.formNoValidate) return
    // The browser would validate the fields before it sends `submit`.
    const cancel = (): void => {
      if (event.defaultPrevented) return
      event.preventDefault()
      answer(modal, 'cancel')
    }
    afterHandlers(event, cancel, form)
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

  function wrapInForm(sections: VNodeArrayChildren): VNodeArrayChildren {
    return withWrapper(sections, (hooks) => {
      if (!modal.settings.value.form) return
      return h('form', { class: 'tipbus-modal-form', onSubmit, onClickCapture, ...hooks }, [
        // Enter in a field clicks a form's first submit button, which any `<button>` in the body is.
        h('button', { style: 'display:none', disabled: isOkDisabled(), onClick: pressOk }),
      ])
    })
  }

  return { wrapInForm, ok, preventSubmit }
}
