import { shallowRef, watch, type Ref } from 'vue'
import { useFreeze } from '../../vue/useFreeze'
import type { Modal } from '../life/modal'
import { bodyOf } from './parts'

export interface FrozenContent {
  /** Stays the same while the modal's own render is to be held back. */
  renderKey(): number
  /** Changes when the body has to start afresh. */
  bodyKey: Ref<number>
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

  useFreeze(isLeaving, (node) => (isBodyStale ||= !!bodyOf(modal.parts?.dialog)?.contains(node)))

  // A body that opens again before it has caught up has missed a change, such as a `v-if` that would
  // have thrown the last row's draft away. So it starts afresh.
  watch([isLeaving, modal.state], ([leaving], [, previous]) => {
    if (leaving) return
    if (isBodyStale && previous === 'closing' && isWanted()) bodyKey.value++
    isBodyStale = false
  })

  return { renderKey: () => (isLeaving.value ? renders : ++renders), bodyKey }
}
