import {
  computed,
  onActivated,
  onBeforeMount,
  onBeforeUnmount,
  onDeactivated,
  onMounted,
  shallowRef,
  watch,
  type Ref,
} from 'vue'
import { enqueue } from '../bus/queue'
import { listen } from '../dom/listen'
import { logicalParents } from '../dom/logicalTree'
import { register, unregister } from './commands'
import { createModal, modelOf, type Emit } from './life/effects'
import { isOpen } from './life/machine'
import type { Details, Modal } from './life/modal'
import type { ModalMethods, ModalProps } from './props/types'
import { park, type Parts } from './view/parts'

/** Ties a modal's life to its component's. `placeholder` holds its backdrop, then its dialog. */
export function useModal(
  settings: Ref<ModalProps>,
  emit: Emit,
  placeholder: Ref<HTMLElement | undefined>,
): { modal: Modal; methods: ModalMethods; isLeaving: Ref<boolean> } {
  const parts = {} as Parts
  const modal = createModal(settings, emit, parts)
  const model = (): boolean => modelOf(settings.value)
  const isClosed = (): boolean => modal.state.value === 'closed'

  function ask(input: 'show' | 'hide' | 'toggle', details?: Details): void {
    enqueue(() => modal.send(input, details), `${input}::modal`)
  }

  const methods: ModalMethods = {
    show: () => ask('show'),
    hide: (cause) => ask('hide', { cause: typeof cause === 'string' ? cause : null }),
    toggle: () => ask('toggle', { cause: 'toggle' }),
  }

  /** `commandfor` or a script's `showModal()` would leave the page inert behind an unseen dialog. */
  function beforetoggle(event: Event): void {
    if (parts.dialog.open || !isClosed()) return
    event.preventDefault()
    methods.show()
  }

  /** An open modal keeps its place, and goes to its new one when it closes. */
  function parkIfClosed(): void {
    if (parts.dialog && isClosed()) park(parts, settings.value)
  }

  function enterPage(): void {
    if (parts.inUse) return
    parts.inUse = true
    register(modal)
    parkIfClosed()
    if (model()) methods.show()
  }

  /** There is no veto and no fade. */
  function leavePage(): void {
    parts.inUse = false
    unregister(modal)
    modal.send('hide', { cancelable: false })
    modal.send('lost')
    parkIfClosed()
  }

  // The render in which the model turns false comes before the hide that it asks for.
  const followedModel = shallowRef(model())
  const isLeaving = computed(
    () => (followedModel.value && !model()) || modal.state.value === 'closing',
  )

  function followModel(open: boolean): void {
    methods[open ? 'show' : 'hide']()
    followedModel.value = open
  }

  watch(model, followModel, { flush: 'post' })
  // These are not in the template, which is frozen while the modal leaves.
  watch(modal.state, (state) => {
    parts.dialog.toggleAttribute('data-shown', isOpen(state))
    parts.dialog.toggleAttribute('data-closing', state === 'closing')
  })
  watch([() => settings.value.layer, () => settings.value.form], parkIfClosed, { flush: 'post' })
  // Before any `onMounted` in the tree, and never on the server.
  onBeforeMount(() => register(modal))
  onMounted(() => {
    const [backdrop, dialog] = placeholder.value!.children
    Object.assign(parts, { placeholder: placeholder.value, backdrop, dialog })
    // A tip that declares the modal takes a press or focus in it as its own, wherever it is.
    logicalParents.set(dialog, parts.placeholder)
    listen({ beforetoggle }, dialog, false)
    enterPage()
  })
  onActivated(() => parts.dialog && enterPage())
  onDeactivated(leavePage)
  onBeforeUnmount(leavePage)

  return { modal, methods, isLeaving }
}
