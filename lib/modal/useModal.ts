import {
  nextTick,
  onActivated,
  onBeforeMount,
  onBeforeUnmount,
  onDeactivated,
  onMounted,
  shallowRef,
  watch,
  type Ref,
} from 'vue'
import type { ModalCause, ModalHideNotice, ModalNotice } from '../bus/events'
import { announce, createNotice } from '../bus/notice'
import type { ElementRef } from '../bus/options'
import { continuation, enqueue } from '../bus/queue'
import { guard } from '../bus/warn'
import { afterFade } from '../dom/fade'
import { activeElement } from '../dom/focus'
import { listen } from '../dom/listen'
import { listenToUser } from './dismiss'
import { focusInside, returnFocusTo, withFallback } from './focus'
import { present, type Presentation } from './present'
import type { ModalEmits, ModalMethods, ModalProps } from './props'
import { pull, push, register, restore, stack, type Modal } from './stack'

/** `waiting` is open, with a close that waits for its promises. */
type State = 'closed' | 'open' | 'waiting' | 'closing'

interface ModalControls {
  state: Ref<State>
  methods: ModalMethods
  /** A close that the user asks for. */
  dismiss(cause: ModalCause): void
}

const BUTTON_EVENTS = /* @__PURE__ */ new Map<unknown, keyof ModalEmits>([
  ['ok', 'ok'],
  ['cancel', 'cancel'],
  ['headerclose', 'close'],
])

/** A modal's life from `show` to `hidden`. `home` holds its backdrop, then its dialog. */
export function useModal(
  props: ModalProps,
  emit: (name: string, payload: unknown) => void,
  home: Ref<HTMLElement | undefined>,
): ModalControls {
  const state = shallowRef<State>('closed')
  const isOpen = (): boolean => state.value === 'open' || state.value === 'waiting'
  const model = (): boolean => !!(props.modelValue || props.visible)
  let dialog: HTMLDialogElement
  let backdrop: Element
  let unregister: (() => void) | undefined
  let undos: (() => void)[] = []
  let presentation: Presentation
  let cancelFade: (() => void) | undefined
  /** The latest close that was not vetoed. */
  let closeNotice: ModalNotice | undefined

  function noticeOf(type: ModalNotice['type'], details?: Partial<ModalNotice>): ModalNotice {
    return createNotice(type, { target: dialog, componentId: props.id ?? null, ...details })
  }

  function report(changed?: boolean): void {
    const events = changed ? (['change'] as const) : []
    for (const name of ['update:modelValue', 'update:visible', ...events] as const) {
      if (changed || model() !== isOpen()) guard(() => emit(name, isOpen()))
    }
  }

  function enter(next: State, afterwards: () => void): void {
    state.value = next
    cancelFade?.()
    cancelFade = afterFade(
      dialog,
      continuation(() => isOpen() === (next === 'open') && afterwards()),
    )
    report(true)
  }

  function show(returnFocus?: ElementRef): void {
    finish()
    if (isOpen() || !unregister || !dialog) return
    if (!announce('modal', noticeOf('show', { cancelable: true }), emit)) return report()

    // If the modal below closes first, focus goes to what opened that one.
    modal.openers = [returnFocus, activeElement()].flatMap(withFallback)
    modal.openers.push(...(stack.at(-1)?.openers ?? []))
    push(modal)
    presentation = present(home.value!, dialog, !props.noEnforceFocus, () => restore(modal))
    undos = listenToUser({
      dialog,
      backdrop,
      trapsFocus: !props.noEnforceFocus,
      isTopmost: () => stack.at(-1) === modal,
      dismiss,
      closed: (asked) =>
        enqueue(() => {
          if (!asked && state.value === 'open') hide(null)
          if (isOpen()) restore(modal)
          else finish()
        }),
    })
    enter('open', () => announce('modal', noticeOf('shown'), emit))
    nextTick(() => isOpen() && stack.at(-1) === modal && modal.focus())
  }

  function hide(trigger: ModalCause | null, cancelable = true): void {
    if (!isOpen()) return
    const promises: PromiseLike<unknown>[] = []
    const notice = noticeOf('hide', { trigger, cancelable }) as ModalHideNotice
    notice.waitUntil = (promise) => void promises.push(promise)
    if (BUTTON_EVENTS.has(trigger)) guard(() => emit(BUTTON_EVENTS.get(trigger)!, notice))
    const allowed = announce('modal', notice, emit)
    const focused = activeElement()
    const waits = (): boolean => closeNotice === notice && state.value === 'waiting'

    Promise.all(promises).then(
      continuation(() => waits() && enter('closing', finish)),
      continuation(() => {
        if (!waits()) return
        state.value = 'open'
        // The button that had focus lost it while it was disabled.
        nextTick(() => activeElement() === document.body && focused?.focus())
      }),
    )
    if (allowed) {
      closeNotice = notice
      if (!cancelable || !promises.length) return enter('closing', finish)
      state.value = 'waiting'
    }
    report()
  }

  function finish(): void {
    if (state.value !== 'closing') return
    const wasTopmost = stack.at(-1) === modal
    state.value = 'closed'
    cancelFade?.()
    for (const undo of undos) undo()
    presentation.withdraw()
    pull(modal)
    if (wasTopmost) returnFocusTo([props.returnFocus, ...modal.openers])
    if (!wasTopmost || activeElement() === document.body) stack.at(-1)?.focus()
    modal.openers = []
    announce('modal', noticeOf('hidden', { trigger: closeNotice!.trigger }), emit)
  }

  function dismiss(cause: ModalCause): void {
    const refused =
      (cause === 'esc' && props.noCloseOnEsc) || (cause === 'backdrop' && props.noCloseOnBackdrop)
    enqueue(() => !refused && state.value === 'open' && hide(cause), 'hide::modal')
  }

  /** The page is being taken away: there is no veto and no fade. */
  function abort(): void {
    unregister?.()
    unregister = undefined
    hide(null, false)
    finish()
  }

  const modal: Modal = {
    id: () => props.id,
    show,
    hide,
    toggle: (returnFocus) => (isOpen() ? hide('toggle') : show(returnFocus)),
    focus: () => focusInside(dialog),
    raise: (focused) => presentation.raise(focused),
    openers: [],
  }

  const methods: ModalMethods = {
    show: () => enqueue(show, 'show::modal'),
    hide: (cause) => enqueue(() => hide(typeof cause === 'string' ? cause : null), 'hide::modal'),
    toggle: () => enqueue(modal.toggle, 'toggle::modal'),
  }

  /** `commandfor` or a script's `showModal()` would leave the page inert behind an unseen dialog. */
  function beforetoggle(event: Event): void {
    if (dialog.open || stack.includes(modal)) return
    event.preventDefault()
    methods.show()
  }

  watch(model, (open) => (open ? methods.show() : methods.hide()), { flush: 'post' })
  // Before any `onMounted` in the tree, and never on the server.
  onBeforeMount(() => (unregister = register(modal)))
  onMounted(() => {
    ;[backdrop, dialog] = home.value!.children as unknown as [Element, HTMLDialogElement]
    listen({ beforetoggle }, dialog, false)
    if (model()) methods.show()
  })
  onActivated(() => {
    if (unregister) return
    unregister = register(modal)
    if (model()) methods.show()
  })
  onDeactivated(abort)
  onBeforeUnmount(abort)

  return { state, methods, dismiss }
}
