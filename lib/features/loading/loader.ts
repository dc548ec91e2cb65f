// How promised content and `loadData` load, abort and go stale.
import {
  computed,
  getCurrentWatcher,
  nextTick,
  onScopeDispose,
  shallowReactive,
  shallowRef,
  watchSyncEffect,
} from 'vue'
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
  key: unknown
  /** What its target showed just before it began, and just after. */
  data: unknown[]
  /** Reactive state that it read has changed. */
  isStale?: boolean
  /** That change came as it settled, and may have been its own doing. */
  isSuspect?: boolean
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
    const call: Call = shallowReactive({
      key,
      data: [],
      abort: () => (stop?.(), controller.abort()),
    })

    let result: unknown
    let hasRun = false
    let writesOwnState = false
    let hasJustChanged = false

    function onStateChange(): void {
      stop?.()
      if (writesOwnState && isPromise(result)) return
      call.isStale = true
      hasJustChanged = !!call.isPending
      if (hasJustChanged) setTimeout(() => (hasJustChanged = false))
    }

    function settle(outcome: Load): void {
      // A loader may store its answer in state that it has read. It runs again for that only once.
      call.isSuspect = hasJustChanged
      if (hasJustChanged && wasSuspect) call.isStale = false
      Object.assign(call, outcome, { isPending: false })
      if (call === current) isLoading.value = false
    }

    // The first run calls the function, and a second means that state which it read has changed.
    const stop = tip.scope.run(() =>
      watchSyncEffect(() => {
        if (hasRun) return onStateChange()
        hasRun = true
        result = run(controller.signal)
        // One that sets its own `loading` flag would otherwise start itself again for ever.
        writesOwnState = !!getCurrentWatcher()?.dirty
      }),
    )
    if (!isPromise(result)) return Object.assign(call, { value: result, key: undefined })

    const noteData = (): number => call.data.push(data.value)
    noteData()
    nextTick(noteData)
    call.isPending = isLoading.value = true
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
    return call.isStale || !call.data.includes(data.value)
  }

  onScopeDispose(abort)
  return {
    abort,
    isLoading: () => isLoading.value,
    get(key, run, isFixed) {
      const isCurrent = current && current.key === key && (isFixed || !isStale(current))
      const call = (current = isCurrent ? current! : start(key, run))
      // The caller depends on all that can make it stale.
      if (!isFixed && !call.isPending) void [call.isStale, call.key !== undefined && data.value]
      return call
    },
  }
}
