import {
  computed,
  getCurrentInstance,
  onActivated,
  onBeforeMount,
  onBeforeUnmount,
  onDeactivated,
  onMounted,
  shallowRef,
  type Ref,
} from 'vue'
import { enqueue } from '../bus/queue'
import { listen } from '../dom/listen'
import { logicalParents } from '../dom/logicalTree'
import { watchAfterPatch } from '../vue/afterPatch'
import { isCached } from '../vue/keepAlive'
import { register, unregister } from './commands'
import { createModal, modelOf, type Emit } from './life/effects'
import { isOpen } from './life/machine'
import type { Details, Modal } from './life/modal'
import type { ModalMethods, ModalProps } from './props/types'
import { park, partsIn } from './view/parts'
import { scrollByKey } from './view/scrollByKey'
import { useFrozenContent, type FrozenContent } from './view/useFrozenContent'

/** Ties a modal's life to its component's. `placeholder` holds its backdrop, then its dialog. */
export function useModal(
  settings: Ref<ModalProps>,
  emit: Emit,
  placeholder: Ref<HTMLElement | undefined>,
): { modal: Modal; methods: ModalMethods } & FrozenContent {
  const instance = getCurrentInstance()
  const modal = createModal(settings, emit)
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
    if (modal.parts?.dialog.open || !isClosed()) return
    event.preventDefault()
    methods.show()
  }

  /** An open modal keeps its place, and goes to its new one when it closes. */
  function parkIfClosed(): void {
    if (modal.parts && isClosed()) park(modal.parts, settings.value, modal.inUse)
  }

  function enterPage(): void {
    if (modal.inUse || !modal.parts || isCached(instance)) return
    modal.inUse = true
    register(modal)
    parkIfClosed()
    if (model()) methods.show()
  }

  /** Closes at once, with no veto and no fade. */
  function leavePage(): void {
    modal.inUse = false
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

  watchAfterPatch(settings, () => {
    const open = model()
    if (open !== followedModel.value) methods[open ? 'show' : 'hide']()
    followedModel.value = open
    parkIfClosed()
  })
  // Before any `onMounted` in the tree, and never on the server.
  onBeforeMount(() => isCached(instance) || register(modal))
  onMounted(() => {
    const parts = (modal.parts = partsIn(placeholder.value))
    if (!parts) return
    // A tip that declares the modal takes a press or focus in it as its own, wherever it is.
    logicalParents.set(parts.dialog, parts.placeholder)
    listen(
      { beforetoggle, keydown: (event) => scrollByKey(event, parts.dialog) },
      parts.dialog,
      false,
    )
    enterPage()
  })
  onActivated(enterPage)
  onDeactivated(leavePage)
  onBeforeUnmount(leavePage)

  const isWanted = (): boolean => model() || isOpen(modal.state.value)
  return { modal, methods, ...useFrozenContent(modal, isLeaving, isWanted) }
}
