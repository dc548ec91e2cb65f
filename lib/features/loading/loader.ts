// How promised content and `loadData` load, abort and go stale.
import { computed, effect, nextTick, onScopeDispose, shallowReactive, shallowRef, stop } from 'vue'
import type { Tip } from '../../core/display/tips'
import { watchRowData } from './rowData'

export interface Load {
  isPending?: boolean
  value?: unknown
  /** Present once it has rejected. */
  failure?: { error: unknown }
}

interface Call extends Load {
  /** A call that has returned no promise has none, and so is never used again. */
  key?: unknown
  /** What its target showed just before it began, and just after. */
  data: unknown[]
  /** Reactive state that it read has been written to. */
  wasTriggered?: boolean
  /** That happened as it settled, and may have been its own doing. */
  isSuspect?: boolean
  /** Whether that state really has another value. A computed may have come out the same. */
  isDirty(): boolean
  abort(): void
}

export interface Loader {
  /**
   * Returns the current load, and first starts one unless the last has the same `key` and is not
   * stale. With `isFixed` it never goes stale. An effect can depend on the result.
   */
  get(key: unknown, run: (signal: AbortSignal) => unknown, isFixed?: boolean): Load
  isLoading(): boolean
  abort(): void
}

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  !!(value as Promise<unknown> | null)?.then

/** Call it in the tip's scope, whose end aborts what is loading. */
export function createLoader(
  tip: Tip,
  onError: (error: unknown, isAborted: boolean) => void,
): Loader {
  let current: Call | undefined
  const isLoading = shallowRef(false)
  const readData = tip.target && watchRowData(tip.target)
  const data = computed(() => tip.resolved && readData?.())

  function abort(): void {
    current?.abort()
    current = undefined
    isLoading.value = false
  }

  function start(key: unknown, run: (signal: AbortSignal) => unknown): Call {
    const wasSuspect = current?.isSuspect
    abort()
    const controller = new AbortController()
    let result: unknown
    let isPending = false
    let wasJustTriggered = false

    // The effect runs only once. It learns which state the function reads before its first `await`.
    const runner = effect(() => (result = run(controller.signal)), { scheduler })
    const isDirty = (): boolean => runner.effect.dirty
    const writesOwnState = isDirty()
    const call: Call = shallowReactive({
      data: [],
      isDirty,
      abort: () => (stop(runner), controller.abort()),
    })

    function scheduler(): void {
      // A function that sets its own `loading` flag would start itself again for ever.
      if (isPending && writesOwnState) return
      call.wasTriggered = true
      wasJustTriggered = isPending
      if (isPending) setTimeout(() => (wasJustTriggered = false))
    }

    function settle(outcome: Load): void {
      // A function may store its answer in state that it has read. It runs again for that only once.
      if (wasJustTriggered && wasSuspect) call.wasTriggered = false
      isPending = false
      Object.assign(call, outcome, { isPending, isSuspect: wasJustTriggered })
      if (call === current) isLoading.value = false
    }

    if (!isPromise(result)) return Object.assign(call, { value: result })
    const noteData = (): number => call.data.push(data.value)
    noteData()
    nextTick(noteData)
    call.key = key
    call.isPending = isPending = isLoading.value = true
    Promise.resolve(result)
      .then(
        (value) => ({ value }),
        (error) => (onError(error, controller.signal.aborted), { failure: { error } }),
      )
      // The answer waits for the render that ends the loading.
      .finally(nextTick)
      .then(settle)
    return call
  }

  function isStale(call: Call): boolean {
    // To load again would throw away what the user has typed. And a target may show that it is
    // loading, so only afterwards can it be told whether it shows other data.
    if (tip.view.typedIn || call.isPending) return false
    call.wasTriggered &&= call.isDirty()
    return call.wasTriggered || !call.data.includes(data.value)
  }

  onScopeDispose(abort)
  return {
    abort,
    isLoading: () => isLoading.value,
    get(key, run, isFixed) {
      if (current && current.key === key && (isFixed || !isStale(current))) return current
      current = start(key, run)
      // The caller depends on what this call reads, also if it returns no promise.
      if (!current.isPending) void current.wasTriggered
      return current
    },
  }
}
