import { queuePostFlushCb, watch, type WatchSource } from 'vue'

/**
 * As `watch` with `flush: 'post'`, which Vue holds back on the old page for as long as a `<Suspense>`
 * loads the next one. Vue exports the queue that this uses, but does not document it.
 */
export function watchAfterPatch(source: WatchSource, callback: () => void): void {
  watch(source, () => queuePostFlushCb(callback))
}
