// Keeps all tips up to date with the page. A sign of change brings a full step in the next frame.
// A page that goes on changing gets one only now and then, and in between the tips only move.
import { nextTick, onScopeDispose, queuePostFlushCb } from 'vue'
import { guard } from '../../bus/guard'
import { enqueue } from '../../bus/queue'
import { hasLayout } from '../../dom/rendered'
import { boundaryElement, boxOf, isInWindow, rectOf } from '../../geometry/measure'
import type { TipOptions } from '../../options/types'
import { observePlace, watchPage, type PageWatcher } from './changes'

/** All tips go through one phase before the next, so that no read waits for a layout of its own. */
export interface Phases {
  /** Reads whether the tip should stay. */
  check?(): void
  /** Puts it on screen. */
  show?(): void
  /** Reads what its place depends on. */
  measure?(): void
  /** Writes its place. */
  move?(): void
  /** Does what needs a placed tip. */
  finish?(): void
  /** The page is at rest, or the tip is no longer tracked. */
  release?(): void
}

/** What the tracker reads of a tip. */
export interface Tracked {
  anchor: HTMLElement | null
  view: { element?: HTMLElement }
  options: TipOptions
  life: { timer?: unknown }
}

/**
 * Steps a tip whenever the page may have changed around it, until the current scope ends.
 * Returns a function that steps it after Vue's patch, together with the other tips.
 */
export type Track = (tip: Tracked, phases: Phases) => () => void

interface Entry extends Phases {
  tip: Tracked
  /** Where things were at its last step. */
  places?: string
  /** They see it move while no frames run. */
  observers?: (IntersectionObserver | ResizeObserver)[]
}

const FULL_STEP = ['check', 'show', 'measure', 'move', 'finish'] as const
const MOVE = ['measure', 'move'] as const
/** How many changes in a row each get their full step, before the page counts as busy. */
const BURST = 3
/** How long a busy page waits between full steps, and a still one until it is at rest, in ms. */
const INTERVAL = 110

function anchorsOf({ tip: { anchor, options } }: Entry): Element[] {
  const anchors = [anchor && boxOf(anchor), boundaryElement(options.boundary, anchor)]
  return anchors.filter((element) => !!element)
}

function placesOf(entry: Entry): string {
  const rects = [...anchorsOf(entry), entry.tip.view.element].map((box) => box && rectOf(box))
  // The observers' frames are measured from the window's edges.
  return JSON.stringify([rects, innerWidth, innerHeight])
}

const hasMoved = (entry: Entry): boolean => entry.places !== placesOf(entry)

/** A hide that is overdue may be waiting for the pointer to leave the gap. */
const followsPointer = ({ tip }: Entry): unknown => tip.options.followCursor || tip.life.timer

function stopObserving(entry: Entry): void {
  for (const observer of entry.observers ?? []) observer.disconnect()
  entry.observers = undefined
}

export function createTracker(): Track {
  const entries = new Set<Entry>()
  /** Those that need a full step. */
  const due = new Set<Entry>()
  let page: PageWatcher | undefined
  let laidOut = false
  let frame = 0
  let timer = 0
  /** The full steps that changes may still bring in this interval. */
  let stepsLeft = BURST
  /** Whether there has been a sign of change in this interval. */
  let hasChanged = false

  function observe(entry: Entry): Entry['observers'] {
    const reported = (first: unknown): unknown => (!first || hasMoved(entry)) && onChange()
    const sizes = new ResizeObserver(reported)
    const { element } = entry.tip.view
    if (element) sizes.observe(element)
    return [sizes, ...anchorsOf(entry).flatMap((anchor) => observePlace(anchor, reported))]
  }

  /** Notes where things are. Observers hug the old place, so the next frame brings new ones. */
  function record(entry: Entry): void {
    const places = placesOf(entry)
    if (places !== entry.places) stopObserving(entry)
    entry.places = places
    if (!entry.observers) wake()
  }

  function stop(entry: Entry): void {
    entries.delete(entry)
    due.delete(entry)
    stopObserving(entry)
    entry.release?.()
    if (entries.size) return
    if (frame) cancelAnimationFrame(frame)
    clearTimeout(timer)
    page!.stop()
    page = undefined
    frame = timer = 0
    stepsLeft = BURST
  }

  function run(group: Entry[], phases: readonly (keyof Phases)[]): void {
    if (!group.length) return
    enqueue(() => {
      if (page?.takeRecords().length) onMutation()
      for (const phase of phases) {
        for (const entry of group) if (entries.has(entry)) guard(() => entry[phase]?.())
      }
      // These are the tips' own writes, unless one has closed and the application has heard of it.
      if (group.every((entry) => entries.has(entry))) page?.takeRecords()
      for (const entry of group) {
        if (phases === FULL_STEP) due.delete(entry)
        if (laidOut && entries.has(entry)) record(entry)
      }
    })
  }

  const stepDue = (): void => run([...due], FULL_STEP)

  /** Moves the tips whose targets have moved, or gives those that are due their full step. */
  function update(): void {
    frame = 0
    const moved = [...entries].filter(hasMoved)
    for (const entry of entries) if (!moved.includes(entry)) entry.observers ??= observe(entry)
    if (moved.length) onChange()
    if (!due.size) return
    timer ||= setTimeout(onInterval, INTERVAL)
    // A tip must not first follow a target that was removed, hidden or scrolled far away.
    hurryIf((entry) => moved.includes(entry) && !anchorsOf(entry).every(isInWindow))
    if (!stepsLeft) return run(moved, MOVE)
    stepsLeft--
    stepDue()
  }

  function onInterval(): void {
    const isAtRest = !hasChanged
    timer = isAtRest ? 0 : setTimeout(onInterval, INTERVAL)
    hasChanged = false
    stepsLeft = isAtRest ? BURST : 1
    if (isAtRest) {
      // Frames can stall for longer than an interval, and then a move has gone unseen.
      for (const entry of entries) if (hasMoved(entry)) due.add(entry)
      stepDue()
      run([...entries], ['release'])
    } else if (!frame) update()
  }

  function wake(): void {
    // Without layout there are no frames to wait for, and a test's fake timers would count them.
    // Such a test's window also empties itself after its globals are gone.
    if (laidOut) frame ||= requestAnimationFrame(update)
    else nextTick(() => globalThis.document && stepDue())
  }

  function markDue(): void {
    hasChanged = true
    for (const entry of entries) due.add(entry)
  }

  function onChange(): void {
    markDue()
    wake()
  }

  /** Has the next frame run the full step, however busy the page is, if a tip asks for that. */
  function hurryIf(asks: (entry: Entry) => unknown): void {
    if (![...entries].some(asks)) return
    stepsLeft ||= 1
    onChange()
  }

  function onMutation(): void {
    markDue()
    // A busy page needs no frame for this: the observers tell if a target moves.
    if (stepsLeft) wake()
    // But none of them sees the application's own rect move.
    hurryIf((entry) => entry.tip.options.getAnchorRect)
  }

  return (tip, phases) => {
    const entry = { tip, ...phases }
    laidOut = hasLayout()
    entries.add(entry)
    page ??= watchPage(onChange, onMutation, () => hurryIf(followsPointer))
    page.include(tip.anchor)
    onScopeDispose(() => stop(entry))
    return () => {
      due.add(entry)
      queuePostFlushCb(stepDue)
    }
  }
}
