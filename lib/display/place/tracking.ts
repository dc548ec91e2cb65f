// Keeps all tips up to date with the page, in one loop of frames. A sign of change starts the loop,
// and it stops once the page is at rest.
import { nextTick, onScopeDispose, queuePostFlushCb } from 'vue'
import { enqueue } from '../../bus/queue'
import { guard } from '../../bus/warn'
import { hasLayout } from '../../dom/rendered'
import { observePlace, watchPage, type PageWatcher } from './changes'
import { boundaryElement, boxOf, rectOf } from './measure'
import type { PlaceOptions } from './options'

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

export interface Tracked extends Phases {
  target: HTMLElement | null
  /** The tip, once it is drawn. */
  element(): HTMLElement | undefined
  options(): PlaceOptions
  isActive(): boolean
  followsPointer(): boolean
}

export interface Tracker {
  /** Runs the full step at once. */
  step(): void
  /** Runs it after Vue's patch, together with that of the other tips. */
  stepAfterRender(): void
}

interface Entry extends Tracked {
  /** The count of `changes` at its last full step. */
  seen?: number
  /** Where things were at its last step. */
  places?: string
  /** They see it move while no frames run. */
  observers?: (IntersectionObserver | ResizeObserver)[]
}

const FULL_STEP = ['check', 'show', 'measure', 'move', 'finish'] as const
const MOVE = ['measure', 'move'] as const
/** After so many frames with a change the page is busy, and after so many without, at rest. */
const STREAK = 3
/** On a busy page, the least time between two full steps, in ms. */
const BUSY_INTERVAL = 100

const entries = /* @__PURE__ */ new Set<Entry>()
/** Those that need a full step for a reason of their own: a render, or the pointer. */
const due = /* @__PURE__ */ new Set<Entry>()
let page: PageWatcher | undefined
let laidOut = false
let changes = 0
let frame = 0
let busyFrames = 0
let calmFrames = 0
let steppedAt = 0

function anchorsOf({ target, options }: Entry): Element[] {
  const anchors = [target && boxOf(target), boundaryElement(options().boundary, target)]
  return anchors.filter((element) => !!element)
}

function placesOf(entry: Entry): string {
  return JSON.stringify([...anchorsOf(entry), entry.element()].map((box) => box && rectOf(box)))
}

const hasMoved = (entry: Entry): boolean => entry.places !== placesOf(entry)
const isStale = (entry: Entry): boolean => entry.seen !== changes

function observe(entry: Entry): Entry['observers'] {
  const reportMove = (): unknown => hasMoved(entry) && onChange()
  const reported = (first: boolean): unknown => (first ? reportMove() : onChange())
  const sizes = new ResizeObserver(reportMove)
  const element = entry.element()
  if (element) sizes.observe(element)
  return [sizes, ...anchorsOf(entry).flatMap((anchor) => observePlace(anchor, reported))]
}

function stopObserving(entry: Entry): void {
  for (const observer of entry.observers ?? []) observer.disconnect()
  entry.observers = undefined
}

function stop(entry: Entry): void {
  if (!entries.delete(entry)) return
  due.delete(entry)
  stopObserving(entry)
  entry.release?.()
  if (entries.size) return onChange()
  if (frame) cancelAnimationFrame(frame)
  page!.stop()
  page = undefined
  frame = busyFrames = 0
}

function run(group: Entry[], phases: readonly (keyof Phases)[]): void {
  if (!group.length) return
  enqueue(() => {
    if (page?.takeMutations()) onChange()
    for (const phase of phases) {
      for (const entry of group) if (entry.isActive()) guard(() => entry[phase]?.())
    }
    // These are the tips' own writes.
    page?.takeMutations()
    for (const entry of group) {
      if (phases === FULL_STEP) entry.seen = changes
      if (!entry.isActive()) stop(entry)
      else if (laidOut) {
        entry.places = placesOf(entry)
        if (!entry.observers) wake()
      }
    }
  })
}

function stepDue(): void {
  const group = [...due]
  due.clear()
  run(group, FULL_STEP)
}

function stepStale(): void {
  for (const entry of entries) if (isStale(entry)) due.add(entry)
  stepDue()
}

function onFrame(now: number): void {
  const all = [...entries]
  const moved = all.filter(hasMoved)
  if (moved.length) onChange()
  moved.forEach(stopObserving)
  if (!calmFrames++) busyFrames++

  const isAtRest = calmFrames > STREAK
  frame = isAtRest ? 0 : requestAnimationFrame(onFrame)
  if (isAtRest || busyFrames <= STREAK || now - steppedAt >= BUSY_INTERVAL) {
    steppedAt = now
    stepStale()
  } else {
    // Nothing tells when the application's own rect has moved.
    run([...moved, ...all.filter(({ options }) => options().getAnchorRect)], MOVE)
    all.forEach(stopObserving)
    stepDue()
  }
  if (!isAtRest) return
  busyFrames = 0
  for (const entry of entries) entry.observers ??= observe(entry)
  run(all, ['release'])
}

function wake(): void {
  // Without layout there are no frames to wait for, and a test's fake timers would count them.
  // Such a test's window also empties itself after its globals are gone.
  if (!laidOut) nextTick(() => globalThis.document && stepStale())
  else frame ||= requestAnimationFrame(onFrame)
}

function onChange(): void {
  changes++
  calmFrames = 0
  wake()
}

function onPointermove(): void {
  for (const entry of entries) if (entry.followsPointer()) due.add(entry)
  if (due.size) wake()
}

/** Steps a tip whenever the page may have changed around it, for as long as it is active. */
export function track(entry: Tracked): Tracker {
  laidOut = hasLayout()
  entries.add(entry)
  page ??= watchPage(onChange, onPointermove)
  page.include(entry.target)
  onScopeDispose(() => stop(entry))
  return {
    step: () => run([entry], FULL_STEP),
    stepAfterRender() {
      due.add(entry)
      queuePostFlushCb(stepDue)
    },
  }
}
