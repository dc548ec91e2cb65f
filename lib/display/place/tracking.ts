import { nextTick, onScopeDispose } from 'vue'
import { enqueue } from '../../bus/queue'
import { listen } from '../../dom/listen'
import { hasLayout } from '../../dom/rendered'
import { listenForChanges, observePlace, rootsOf } from './changes'
import { boundaryElement, boxOf, rectOf } from './measure'
import type { PlaceOptions } from './options'

export interface Tracked {
  target: HTMLElement | null
  /** The tip, once it is drawn. */
  element(): HTMLElement | undefined
  options(): PlaceOptions
  isActive(): boolean
  followsPointer(): boolean
  step(): void
}

/**
 * Runs a step whenever the page may have changed around a tip, for as long as it is active.
 * A sign of change wakes it. It then follows frame by frame, and rests once nothing has moved.
 * Returns a function that runs the step at once.
 */
export function track(tracked: Tracked): () => void {
  const { target, options, isActive, followsPointer, step } = tracked
  const laidOut = hasLayout()
  let frame = 0
  let observers: (IntersectionObserver | ResizeObserver)[] = []
  /** Where things were at the last step. */
  let places: string | undefined

  const anchors = (): Element[] =>
    [target && boxOf(target), boundaryElement(options().boundary, target)].filter(
      (element) => !!element,
    )
  const measure = (): string =>
    JSON.stringify([...anchors(), tracked.element()].map((element) => element && rectOf(element)))

  function wake(): void {
    // Without layout there are no frames to wait for, and a test's fake timers would count them.
    // Such a test's window also empties itself after its globals are gone.
    if (!laidOut) nextTick(() => globalThis.document && follow())
    else frame ||= requestAnimationFrame(onFrame)
  }

  function onFrame(): void {
    frame = 0
    follow()
  }

  function stopObserving(): void {
    for (const observer of observers.splice(0)) observer.disconnect()
  }

  function observe(): void {
    const wakeIfMoved = (): unknown => measure() !== places && wake()
    const reported = (first: boolean): unknown => (first ? wakeIfMoved() : wake())
    const sizes = new ResizeObserver(wakeIfMoved)
    const element = tracked.element()
    if (element) sizes.observe(element)
    observers = [sizes, ...anchors().flatMap((anchor) => observePlace(anchor, reported))]
  }

  function restOrGoOn(): void {
    const before = places
    places = measure()
    if (before && before !== places) {
      stopObserving()
      wake()
    } else if (!observers.length) observe()
  }

  function follow(): void {
    enqueue(() => {
      if (isActive()) step()
      if (!isActive()) return stop()
      // The step has seen these changes, or has made them itself.
      mutations.takeRecords()
      if (laidOut) restOrGoOn()
    })
  }

  const roots = rootsOf(target)
  const mutations = new MutationObserver(wake)
  for (const root of roots) {
    mutations.observe(root, {
      attributes: true,
      characterData: true,
      childList: true,
      subtree: true,
    })
  }
  const undos = [
    ...listenForChanges(roots, (event) => {
      // The tip's own opening and fade are no news.
      const isOpening =
        event.type === 'toggle' || (event as TransitionEvent).propertyName === 'opacity'
      if (!isOpening || event.target !== tracked.element()) wake()
    }),
    listen({ pointermove: () => followsPointer() && wake() }),
  ]

  function stop(): void {
    if (frame) cancelAnimationFrame(frame)
    mutations.disconnect()
    stopObserving()
    for (const undo of undos) undo()
  }
  onScopeDispose(stop)
  return follow
}
