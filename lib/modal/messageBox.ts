import { h, mergeProps, nextTick, render, type App, type VNode } from 'vue'
import type { ModalNotice } from '../bus/events'
import { apps } from '../options/apps'
import { containerOf, renderInApp } from '../vue/app'
import { defaultsOf } from './props/settings'
import type { ModalListeners, ModalProps } from './props/types'
import ModalDialog from './ModalDialog.vue'

/** A modal's props, and handlers such as `onOk`. */
export type MessageBoxProps = ModalProps & ModalListeners

/** How to remove each of an application's open boxes. */
const boxes = /* @__PURE__ */ new WeakMap<App, Set<() => void>>()

/** One callback serves all of an application's boxes, as `onUnmount` has no undo. */
function boxesOf(app: App): Set<() => void> {
  const open = boxes.get(app) ?? new Set()
  if (!boxes.has(app)) app.onUnmount(() => open.forEach((remove) => remove()))
  boxes.set(app, open)
  return open
}

/** What makes a modal a message box. The caller's props beat it. */
function boxProps(message: string | VNode, defaults: ModalProps, title?: string): ModalProps {
  return {
    // A box has to ask its question, whatever the plugin's defaults say.
    okOnly: false,
    hideFooter: false,
    // For its look, the plugin's defaults win.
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
    // The latest application that is mounted, else one that is about to be.
    const app = [...apps].findLast(containerOf) ?? [...apps].at(-1)
    const open = app && boxesOf(app)
    let shown = false
    let answer = false

    function remove(): void {
      open?.delete(remove)
      render(null, host)
      host.remove()
      resolve(answer)
    }

    function settle(isOk: boolean): void {
      answer = isOk
      nextTick(remove)
    }

    const own: MessageBoxProps = {
      ...boxProps(message, defaultsOf(app), props?.title),
      modelValue: true,
      onHidden: ({ trigger }: ModalNotice) => settle(trigger === 'ok'),
      onChange: () => (shown = true),
      // A vetoed show has no `hidden`.
      'onUpdate:modelValue': () => shown || settle(false),
    }
    // The box's own handlers go first: one of the caller's may throw.
    const box = h(ModalDialog, mergeProps({ ...own }, { ...props }), () => message)
    open?.add(remove)
    renderInApp(app, box, host)
  })
}

/** An alert has one answer, so Enter gives it while the dialog itself has focus. */
function acceptOnEnter(event: KeyboardEvent): void {
  const { key, target, currentTarget } = event
  if (key !== 'Enter' || target !== currentTarget || !(target instanceof Element)) return
  target.querySelector<HTMLElement>('.tipbus-modal-footer>:last-child')?.click()
}

/** Tells the user something. Resolves when it is closed, which Enter does too. */
export async function alertDialog(message: string | VNode, props?: MessageBoxProps): Promise<void> {
  await confirmDialog(message, mergeProps({ okOnly: true, onKeydown: acceptOnEnter }, { ...props }))
}
