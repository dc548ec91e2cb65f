import { h, mergeProps, nextTick, render } from 'vue'
import type { ModalNotice } from '../bus/events'
import ModalDialog from './ModalDialog.vue'
import type { ModalEmits, ModalProps } from './props'

/** A modal's props, and handlers such as `onOk`. */
export type MessageBoxProps = ModalProps & {
  [Name in keyof ModalEmits as `on${Capitalize<Name>}`]?: (...args: ModalEmits[Name]) => void
}

/** Asks a question. Resolves to `true` for OK, and to `false` however else it closes. */
export function confirmDialog(message: string, props?: MessageBoxProps): Promise<boolean> {
  return new Promise((resolve) => {
    if (typeof document === 'undefined') return resolve(false)
    const host = document.body.appendChild(document.createElement('div'))
    let shown = false

    async function settle(answer: boolean): Promise<void> {
      await nextTick()
      render(null, host)
      host.remove()
      resolve(answer)
    }

    const defaults = {
      hideHeader: !props?.title,
      hideHeaderClose: true,
      bodyClass: 'tipbus-message',
    }
    const own: MessageBoxProps = {
      modelValue: true,
      onHidden: ({ trigger }: ModalNotice) => settle(trigger === 'ok'),
      // A vetoed show has no `hidden`.
      'onUpdate:modelValue': (open) => (shown ||= open) || settle(false),
    }
    // The box's own handlers go first: one of the caller's may throw.
    render(
      h(ModalDialog, mergeProps(defaults, own as never, { ...props }), () => message),
      host,
    )
  })
}

/** Tells the user something. Resolves when it is closed. */
export async function alertDialog(message: string, props?: MessageBoxProps): Promise<void> {
  await confirmDialog(message, { okOnly: true, ...props })
}
