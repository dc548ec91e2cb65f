import { h, mergeProps, nextTick, render, type App, type VNode } from 'vue'
import { apps } from '../bus/apps'
import type { ModalNotice } from '../bus/events'
import ModalDialog from './ModalDialog.vue'
import type { ModalEmits, ModalProps } from './props'
import { defaultsOf } from './settings'

/** A modal's props, and handlers such as `onOk`. */
export type MessageBoxProps = ModalProps & {
  [Name in keyof ModalEmits as `on${Capitalize<Name>}`]?: (...args: ModalEmits[Name]) => void
}

/** The latest application that is mounted, else one that is about to be. */
function currentApp(): App | undefined {
  return [...apps].findLast((app) => app._container) ?? [...apps].at(-1)
}

/** What makes a modal a message box. The caller's props beat it. */
function boxProps(message: string | VNode, defaults: ModalProps, title?: string): ModalProps {
  return {
    // A box has to ask its question, whatever the plugin's defaults say.
    okOnly: false,
    hideFooter: false,
    // Its look gives way to them.
    hideHeader: !(title ?? defaults.title) || defaults.hideHeader,
    hideHeaderClose: defaults.hideHeaderClose ?? true,
    bodyClass: [{ 'tipbus-message': typeof message === 'string' }, defaults.bodyClass],
  }
}

/** Asks a question. Resolves to `true` for OK, and to `false` however else it closes. */
export function confirmDialog(message: string | VNode, props?: MessageBoxProps): Promise<boolean> {
  return new Promise((resolve) => {
    if (typeof document === 'undefined') return resolve(false)
    const host = document.body.appendChild(document.createElement('div'))
    const app = currentApp()
    let shown = false

    async function settle(answer: boolean): Promise<void> {
      await nextTick()
      render(null, host)
      host.remove()
      resolve(answer)
    }

    const own: MessageBoxProps = {
      ...boxProps(message, defaultsOf(app), props?.title),
      modelValue: true,
      onHidden: ({ trigger }: ModalNotice) => settle(trigger === 'ok'),
      // A vetoed show has no `hidden`.
      'onUpdate:modelValue': (open) => (shown ||= open) || settle(false),
    }
    // The box's own handlers go first: one of the caller's may throw.
    const box = h(ModalDialog, mergeProps({ ...own }, { ...props }), () => message)
    box.appContext = app?._context ?? null
    render(box, host)
  })
}

/** Tells the user something. Resolves when it is closed. */
export async function alertDialog(message: string | VNode, props?: MessageBoxProps): Promise<void> {
  await confirmDialog(message, { okOnly: true, ...props })
}
