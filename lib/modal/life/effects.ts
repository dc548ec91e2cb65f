import { nextTick, shallowRef, watch, type Ref } from 'vue'
import type { ModalHideNotice, ModalNotice } from '../../bus/events'
import { announce, createNotice } from '../../bus/notice'
import { continuation } from '../../bus/queue'
import { afterFade, prefersReducedMotion } from '../../dom/fade'
import { activeElement } from '../../dom/focus'
import { guard } from '../../dom/guard'
import { ancestors, matches } from '../../dom/tree'
import { useWatchedEmit } from '../../vue/emitErrors'
import type { ModalEmits, ModalProps } from '../props/types'
import { isOpen, next, type Effect, type Input, type State } from './machine'
import type { Details, Modal } from './modal'
import { startShowing } from './showing'
import { restore } from './stack'

export type Emit = (name: string, payload: unknown) => void

const MODELS = ['modelValue', 'visible'] as const

export function modelOf({ modelValue, visible }: ModalProps): boolean {
  return !!(modelValue || visible)
}

/** A plain `Error` is how an application keeps a modal open on purpose. Any other kind may be a bug. */
function logRejection(reason: unknown): void {
  const level = reason instanceof Error && reason.name !== 'Error' ? 'error' : 'info'
  console[level]('[vue-tipbus] The promise given to waitUntil() was rejected:', reason)
}

/** A closing modal no longer renders, so a control that its own click has disabled would still work. */
function disable(dialog: HTMLElement): void {
  // Keys still reach an inert control that has focus.
  if (ancestors(activeElement()).find((node) => matches(node, 'dialog')) === dialog)
    activeElement()!.blur()
  dialog.inert = true
}

/** Runs the rules of machine.ts for one modal: each input sets its state, then has its effects. */
export function createModal(settings: Ref<ModalProps>, emit: Emit): Modal {
  const state = shallowRef<State>('closed')
  const emitOk = useWatchedEmit('ok', 'onOk')
  let endShowing: (() => void) | undefined
  let cancelFade: (() => void) | undefined
  /** The latest close that was not vetoed. */
  let closeNotice: ModalNotice | undefined

  function send(input: Input, details: Details = {}): void {
    const [nextState, ...names] = next(state.value, input)
    state.value = nextState
    for (const name of names) effects[name](details)
  }

  function noticeOf(type: ModalNotice['type'], details?: Partial<ModalNotice>): ModalNotice {
    const componentId = settings.value.id ?? null
    return createNotice(type, { target: modal.parts?.dialog, componentId, ...details })
  }

  function report(name: keyof ModalEmits): void {
    guard(() => emit(name, isOpen(state.value)))
  }

  /** Each model's last value, from its prop or from an `update:` event. The prop lags behind until the parent renders. */
  const known: ModalProps = {}
  for (const name of MODELS) {
    known[name] = !!settings.value[name]
    watch(
      () => !!settings.value[name],
      (open) => (known[name] = open),
    )
  }

  function syncModel(): void {
    for (const name of MODELS) {
      if (known[name] === isOpen(state.value)) continue
      known[name] = isOpen(state.value)
      report(`update:${name}`)
    }
  }

  function askToHide({ cause: trigger = null, cancelable = true }: Details): void {
    const promises: PromiseLike<unknown>[] = []
    const notice: ModalHideNotice = Object.assign(noticeOf('hide', { trigger, cancelable }), {
      waitUntil(promise: PromiseLike<unknown>) {
        promises.push(promise)
      },
    })
    // Each button has an event of its own. Only a failed OK keeps it open, so the user can always leave.
    if (trigger === 'ok') guard(() => emitOk(notice, notice.preventDefault))
    if (trigger === 'cancel') guard(() => emit(trigger, notice))
    if (trigger === 'headerclose') guard(() => emit('close', notice))
    const allowed = announce('modal', notice, emit)
    const focused = activeElement()

    // The promises of a close that was vetoed, or overtaken by another, decide nothing.
    const settle = (input: Input): (() => void) =>
      continuation(() => closeNotice === notice && send(input, { focused }))
    Promise.all(promises).then(settle('resolve'), settle('reject'))
    if (process.env.NODE_ENV !== 'production') Promise.all(promises).catch(logRejection)

    if (!allowed) return send('veto')
    closeNotice = notice
    send(cancelable && promises.length ? 'defer' : 'allowHide')
  }

  const effects: Record<Effect, (details: Details) => void> = {
    askToShow(details) {
      if (!modal.inUse) return
      // A handler may unmount the modal.
      const allowed = announce('modal', noticeOf('show', { cancelable: true }), emit)
      send(allowed && modal.inUse ? 'allowShow' : 'veto', details)
    },
    askToHide,
    present({ returnFocus }) {
      endShowing = modal.parts && startShowing(modal, modal.parts, returnFocus)
    },
    fade() {
      cancelFade?.()
      const dialog = modal.parts?.dialog
      const opens = isOpen(state.value)
      if (dialog) {
        dialog.toggleAttribute('data-instant', settings.value.noFade || prefersReducedMotion())
        // This is not in the render, which is frozen while the modal leaves.
        dialog.dataset.state = opens ? 'open' : 'closed'
        if (!opens) disable(dialog)
        cancelFade = afterFade(
          dialog,
          continuation(() => send(opens ? 'fadedIn' : 'fadedOut')),
        )
      }
      syncModel()
      report('change')
    },
    syncModel,
    announceShown: () => announce('modal', noticeOf('shown'), emit),
    // The button that had focus lost it while it was disabled.
    refocus: ({ focused }) =>
      nextTick().finally(() => activeElement() === document.body && focused?.focus()),
    restore: () => restore(modal),
    withdraw() {
      cancelFade?.()
      if (modal.parts) modal.parts.dialog.inert = false
      endShowing?.()
      announce('modal', noticeOf('hidden', { trigger: closeNotice?.trigger }), emit)
    },
  }

  const modal: Modal = { state, settings, send, inUse: false }
  return modal
}
