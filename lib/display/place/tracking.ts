// Keeps all tips up to date with the page. A sign of change brings a full step in the next frame.
// A page that goes on changing gets one only now and then, and in between the tips only move.
import { nextTick, onScopeDispose, queuePostFlushCb } from 'vue'
import { enqueue } from '../../bus/queue'
import { guard } from '../../dom/guard'
import { hasLayout } from '../../dom/rendered'
import { boxOf, isInWindow } from '../../geometry/measure'
import { watchPage, type PageWatcher } from './changes'
import { anchorsOf, observeMovement, observeView, placesOf, type Movable } from './movement'
import { FULL_STEP, MOVE, type Phases } from './phases'

/** What the tracker reads of a tip. */
export interface Tracked extends Movable {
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
  /** Observers see it move while no frames run. */
  stopObserving?: () => void
  /** The box of its target, while the tip waits for that to come into view. */
  awaited?: Element
}

/** How many changes in a row each get their full step, before the page counts as busy. */
const BURST = 3
/** How long a busy page waits between full steps, and a still one until it is at rest, in ms. */
const INTERVAL = 110

const hasMoved = ({ tip, places }: Entry): boolean => places !== placesOf(tip)

/** A hide that is overdue may be waiting for the pointer to leave the gap. */
const followsPointer = ({ tip }: Entry): boolean => !!(tip.options.followCursor || tip.life.timer)

function stopObserving(entry: Entry): void {
  entry.stopObserving?.()
  entry.stopObserving = undefined
}

export function createTracker(): Track {
  const entries = new Set<Entry>()
  /** Those that need a full step. */
  const due = new Set<Entry>()
  let page: PageWatcher | undefined
  let frame = 0
  let timer = 0
  /** The full steps that changes may still bring in this interval. */
  let stepsLeft = BURST
  /** Whether there has been a sign of change in this interval. */
  let hasChanged = false

  /** No observer tells of the removal of a box that is out of view, so that wakes its tip too. */
  const awake = (): Entry[] => [...entries].filter(({ awaited }) => !awaited?.isConnected)

  function observe(entry: Entry): void {
    entry.stopObserving ??= observeMovement(entry.tip, (mayBeFirst) => {
      if (!mayBeFirst || hasMoved(entry)) onChange()
    })
  }

  function sleepWhileOutOfView(entry: Entry, box: Element): void {
    observeView(box, (isInView) => {
      entry.awaited = isInView ? undefined : box
      if (isInView) hurry()
      else stopObserving(entry)
    })
  }

  /** Notes where things are. Observers hug the old place, so the next frame brings new ones. */
  function record(entry: Entry): void {
    const places = placesOf(entry.tip)
    if (places !== entry.places) stopObserving(entry)
    entry.places = places
    if (!entry.stopObserving) wake()
  }

  function stop(entry: Entry): void {
    entries.delete(entry)
    due.delete(entry)
    stopObserving(entry)
    if (entries.size) return
    if (frame) cancelAnimationFrame(frame)
    clearTimeout(timer)
    page?.stop()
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
        if (hasLayout() && entries.has(entry)) record(entry)
      }
    })
  }

  const stepDue = (): void => run([...due], FULL_STEP)

  /** Moves the tips whose targets have moved, or gives those that are due their full step. */
  function update(): void {
    frame = 0
    const moved = awake().filter(hasMoved)
    for (const entry of awake()) if (!moved.includes(entry)) observe(entry)
    if (moved.length) onChange()
    if (!due.size) return
    timer ||= setTimeout(onInterval, INTERVAL)
    // A tip must not first follow a target that was removed, hidden or scrolled far away.
    if (moved.some(({ tip }) => !anchorsOf(tip).every(isInWindow))) hurry()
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
      for (const entry of awake().filter(hasMoved)) due.add(entry)
      stepDue()
    } else if (!frame) update()
  }

  function wake(): void {
    // Without layout there are no frames to wait for, and a test's fake timers would count them.
    // Such a test's window also empties itself after its globals are gone.
    if (hasLayout()) frame ||= requestAnimationFrame(update)
    else nextTick(() => globalThis.document && stepDue())
  }

  function markDue(): void {
    hasChanged = true
    for (const entry of awake()) due.add(entry)
  }

  function onChange(): void {
    markDue()
    if (due.size) wake()
  }

  /** Has the next frame run the full step, however busy the page is. */
  function hurry(): void {
    stepsLeft ||= 1
    onChange()
  }

  function onMutation(): void {
    // No observer sees the application's own rect move.
    if (awake().some(({ tip }) => tip.options.getAnchorRect)) hurry()
    else if (stepsLeft) onChange()
    // A busy page needs no frame for this: the observers tell if a target moves.
    else markDue()
  }

  function onPointerMove(): void {
    if (awake().some(followsPointer)) hurry()
  }

  return (tip, phases) => {
    const entry = { tip, ...phases }
    entries.add(entry)
    page ??= watchPage(onChange, onMutation, onPointerMove)
    page.include(tip.anchor)
    const isWaiting = !phases.show
    if (isWaiting && tip.anchor && hasLayout()) sleepWhileOutOfView(entry, boxOf(tip.anchor))
    onScopeDispose(() => stop(entry))
    return () => {
      due.add(entry)
      queuePostFlushCb(stepDue)
    }
  }
}
