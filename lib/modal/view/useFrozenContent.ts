import { inject, onMounted, provide, shallowRef, watch, type InjectionKey, type Ref } from 'vue'
import { enqueue } from '../../bus/queue'
import { holdErrors } from '../../vue/holdErrors'
import { freezers, useFreeze } from '../../vue/useFreeze'
import { isOpen } from '../life/machine'
import type { Modal } from '../life/modal'
import { bodyOf } from './parts'

export interface FrozenContent {
  /** Stays the same while the modal's own render is to be held back. */
  renderKey(): number
  /** Changes when the body, or all of a lazy modal's content, has to start afresh. */
  bodyKey: Ref<number>
}

const IS_FROZEN: InjectionKey<() => boolean> = /* @__PURE__ */ Symbol()

/** A modal that is declared in another is frozen with that one, unless it opens meanwhile. */
function useOuterFreeze({ state }: Modal): Ref<boolean> {
  const isOuterFrozen = inject(IS_FROZEN, null)
  const isHeld = shallowRef(false)
  if (!isOuterFrozen) return isHeld
  watch([isOuterFrozen, () => isOpen(state.value)], ([frozen, open], [wasFrozen, wasOpen]) => {
    const opens = open && !wasOpen
    if (opens || frozen !== wasFrozen) isHeld.value = frozen && !opens
  })
  return isHeld
}

/** Keeps a modal as it is while it leaves. `isWanted` says whether it is open, or about to open. */
export function useFrozenContent(
  modal: Modal,
  isLeaving: Ref<boolean>,
  isWanted: () => boolean,
): FrozenContent {
  const bodyKey = shallowRef(0)
  let renders = 0
  let isBodyStale = false

  const isHeld = useOuterFreeze(modal)
  const isFrozen = (): boolean => isLeaving.value || isHeld.value
  provide(IS_FROZEN, isFrozen)
  holdErrors(isFrozen)
  const freezer = useFreeze(isFrozen, (node) => {
    isBodyStale ||= isLeaving.value && !!bodyOf(modal.parts?.dialog)?.contains(node)
  })
  onMounted(() => modal.parts && freezers.set(modal.parts.dialog, freezer))

  // A body that opens again before it has caught up has missed a change, such as a `v-if` that would
  // have thrown the last row's draft away. So it starts afresh.
  watch([isLeaving, modal.state], ([leaving], [, previous]) => {
    if (leaving) return
    if (isBodyStale && previous === 'closing' && isWanted()) bodyKey.value++
    isBodyStale = false
  })

  // So does lazy content after a whole close, though a `hidden` handler may show it before Vue renders.
  // The task runs before that handler's command, but after a show that has cut the fade short.
  const isGone = (): boolean => modal.state.value === 'closed' && !!modal.settings.value.lazy
  watch(isGone, (gone) => gone && enqueue(() => isGone() && bodyKey.value++), { flush: 'sync' })

  return { renderKey: () => (isFrozen() ? renders : ++renders), bodyKey }
}
