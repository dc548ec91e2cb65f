import { nextTick } from 'vue'
import { listenTo } from './listen'
import { hasLayout } from './rendered'

/** A transition or keyframes that an element's style names. Its times are in ms. */
type Timing = { name: string; delay: number; end: number }

const EVENTS =
  'transitionrun transitionend transitioncancel animationstart animationend animationcancel'

/** What has sent no event within so many frames has not started. Chromium's keyframes wait for its compositor. */
const FRAMES = { transition: 2, keyframes: 10 }
/** In ms. A wait as short as this is not worth asking for those frames. */
const BRIEF = 200

/** The keyframes that each element opened with. Those that it keeps do not start again at its close. */
const openedWith = /* @__PURE__ */ new WeakMap<Element, Timing[]>()

export function prefersReducedMotion(): boolean {
  return !!globalThis.matchMedia?.('(prefers-reduced-motion)').matches
}

/** Browsers give seconds, but a test's DOM gives the time as it was written. */
const toMs = (time: string): number => parseFloat(time) * (time.endsWith('ms') ? 1 : 1000) || 0

/**
 * Leaves out what is paused or endless, or follows a scroll. `getAnimations()` would know more, but
 * Chromium sorts all of the page's animations for each call.
 */
function timingsOf(element: Element, kind: 'animation' | 'transition'): Timing[] {
  const style = getComputedStyle(element)
  const list = (field: string): string[] => style.getPropertyValue(`${kind}-${field}`).split(/, */)
  return list(kind === 'animation' ? 'name' : 'property').flatMap((name, index) => {
    // A list that is too short repeats.
    const read = (field: string): string => list(field)[index % list(field).length]
    const delay = toMs(read('delay'))
    const end = delay + toMs(read('duration')) * Number(read('iteration-count') || 1)
    const isTimed = read('play-state') !== 'paused' && (read('timeline') || 'auto') === 'auto'
    return name !== 'none' && isTimed && end > 0 ? { name, delay, end } : []
  })
}

/**
 * Calls back once Vue has drawn the element's new state, and the transitions and keyframes that this
 * started on it have ended. Returns its undo.
 *
 * The style says what may run, and the browser's events say what does. Timers stand in for those
 * events in a background tab and in a test's DOM.
 */
export function afterFade(element: Element, done: () => void): () => void {
  /** The properties and keyframes that have yet to end, and whether each is known to run. */
  const pending = new Map<string, boolean>()
  const timers: number[] = []
  let frame = 0
  let isOver = false
  // Chromium sends no `transitionrun` unless the document had a listener as the transition began.
  const stopListening = listenTo(EVENTS.split(' '), note, element)

  function stop(): void {
    isOver = true
    stopListening()
    for (const timer of timers) clearTimeout(timer)
    if (frame) cancelAnimationFrame(frame)
  }

  function finish(): void {
    stop()
    done()
  }

  function release(name: string): void {
    if (pending.delete(name) && !pending.size) finish()
  }

  function note(event: TransitionEvent | AnimationEvent): void {
    if (event.target !== element || event.pseudoElement) return
    const name = 'propertyName' in event ? event.propertyName : event.animationName
    // A transition may be of a part of a listed property, as `color` is a part of `all`.
    if (event.type === 'transitionrun') pending.set(name, true)
    if (event.type === 'animationstart' && pending.has(name)) pending.set(name, true)
    if (/end|cancel/.test(event.type) && pending.get(name)) release(name)
  }

  function wait(keyframes: Timing[], transitions: Timing[]): void {
    const timings = [...keyframes, ...transitions]
    const longest = Math.max(...timings.map(({ end }) => end))
    for (const { name, end } of timings) {
      pending.set(name, !!pending.get(name))
      timers.push(setTimeout(end < longest ? () => release(name) : finish, end))
    }
    // Keyframes with a delay send no event until that is over.
    for (const { name, delay } of keyframes) pending.set(name, delay > 0)
    // The stylesheet keeps a closing element with this mark opaque, and holds its last keyframe.
    if (element.toggleAttribute('data-keyframes', keyframes.length > 0)) pending.delete('opacity')
    if (!pending.size) return finish()

    function dropUnstarted(frames: number): void {
      const unstarted = keyframes.filter(({ name }) => pending.get(name) === false)
      if (frames < FRAMES[unstarted.length ? 'keyframes' : 'transition']) {
        frame = requestAnimationFrame(() => dropUnstarted(frames + 1))
      } else if (unstarted.length && unstarted.length === keyframes.length) {
        // Keyframes that are missing, or that ran earlier, give way to the fade.
        for (const { name } of unstarted) pending.delete(name)
        wait([], transitions)
      } else pending.forEach((runs, name) => runs || release(name))
    }
    if (longest > BRIEF && hasLayout()) dropUnstarted(0)
  }

  nextTick().finally(async () => {
    if (isOver) return
    const isClosing = element.getAttribute('data-state') === 'closed'
    if (!isClosing) openedWith.set(element, timingsOf(element, 'animation'))
    if (element.hasAttribute('data-instant')) return finish()
    const opening = openedWith.get(element)
    const isNew = ({ name }: Timing): unknown => opening?.every((old) => old.name !== name)
    const keyframes = isClosing ? timingsOf(element, 'animation').filter(isNew) : opening!
    const transitions = timingsOf(element, 'transition')
    // Every tip reads before any writes, so that the browser computes their styles only once.
    await null
    if (!isOver) wait(keyframes, transitions)
  })
  return stop
}
