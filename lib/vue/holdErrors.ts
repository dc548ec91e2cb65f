import { getCurrentInstance, handleError, nextTick, onErrorCaptured, watch } from 'vue'
import { RENDER_FUNCTION } from './errorCodes'

/** What Vue calls the phases that a change of data starts, in development and in production. */
const REACTION = /(render function|watcher \w+|component update|runtime-([123]|15))$/

/**
 * Watchers and computed values go on in frozen content, and may read data whose `v-if` has yet to
 * remove them. So their errors wait for the thaw, and are dropped if that unmounts their component.
 */
export function holdErrors(isFrozen: () => boolean): void {
  const root = getCurrentInstance()
  onErrorCaptured((error, source, phase) => {
    if (!isFrozen() || !REACTION.test(phase)) return
    const report = (): unknown =>
      source?.$.isUnmounted || handleError(error, root, RENDER_FUNCTION, false)
    watch(isFrozen, () => void nextTick().finally(report), { once: true })
    return false
  })
}
