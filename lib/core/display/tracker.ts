// Keeps all tips up to date with the page. A sign of change brings a full step in the next frame.
// A page that goes on changing gets one only now and then, and in between the tips only move.
import { nextTick, onScopeDispose, queuePostFlushCb } from 'vue'
import { enqueue } from '../../bus/queue'
import { guard } from '../../dom/guard'
import { hasLayout } from '../../dom/rendered'
import { boxOf, isInWindow, rectOf, sizeOf } from '../../geometry/measure'
import { watchPage, type PageWatcher } from './changes'
import { detach, hasLostRow, hasRowDraft } from './row'
import { ask, isLive, isOpen, tell, type Phases, type Tip } from './tips'

/** How many changes in a row each get their full step, before the page counts as busy. */
const BURST = 3
/** How long a busy page waits between full steps, and a still one until it is at rest, in ms. */
const INTERVAL = 110

const MOVE: (keyof Phases)[] = ['measure', 'move']
const DRAW: (keyof Phases)[] = ['show', ...MOVE, 'reveal', 'finish']

/** The tips that are followed, each with where things were at its last step. */
const tracked = /* @__PURE__ */ new Map<Tip, string>()
/** Those that need a full step because the page has changed. */
const due = /* @__PURE__ */ new Set<Tip>()
/** Those that need one because they have changed themselves. */
const rendered = /* @__PURE__ */ new Set<Tip>()
/** Those that wait for a box to come into view, and cost nothing meanwhile. */
const asleep = /* @__PURE__ */ new WeakMap<Tip, Element>()
let page: PageWatcher | undefined
let frame = 0
let timer = 0
/** The full steps that changes may still bring in this interval. */
let stepsLeft = BURST
/** Whether there has been a sign of change in this interval. */
let hasChanged = false

/** The elements that a tip's place depends on. */
export function anchorsOf({ anchor, view }: Tip): Element[] {
  return [anchor && boxOf(anchor), view.boundary].filter((element) => !!element)
}

/** A string that changes when a tip has to be placed again. */
function placesOf(tip: Tip): string {
  const { element } = tip.view
  const viewport = [innerWidth, innerHeight, scrollX, scrollY]
  return JSON.stringify([anchorsOf(tip).map(rectOf), element && sizeOf(element), viewport])
}

export const hasMoved = (tip: Tip): boolean => isLive(tip) && tracked.get(tip) !== placesOf(tip)

/** No observer tells of the removal of a box that is out of view, so that wakes its tip too. */
const awake = (): Tip[] => [...tracked.keys()].filter((tip) => !asleep.get(tip)?.isConnected)

function check(tip: Tip): void {
  if (isLive(tip)) {
    // This adopts the dropdowns that have opened, before a press can reach them.
    tip.view.dropdowns?.()
    tell(tip, 'update')
    if (tip.anchor && hasRowDraft(tip) && hasLostRow(tip)) detach(tip)
  }
  tip.send('change')
}

/** Notes where things are. After a move, the next frame shows whether they go on moving. */
function record(tip: Tip): void {
  const places = placesOf(tip)
  if (places === tracked.get(tip)) return
  tracked.set(tip, places)
  tell(tip, 'frame', true)
  wake()
}

function step(group: Tip[], phases = DRAW): void {
  if (!group.length) return
  enqueue(() => {
    if (page?.flush()) onMutation()
    for (const tip of phases === DRAW ? group : []) {
      due.delete(tip)
      if (tracked.has(tip)) guard(() => check(tip))
    }
    for (const phase of phases) {
      for (const tip of group) if (isOpen(tip)) guard(() => tip.view.phases?.[phase]())
    }
    // These are the tips' own writes, unless one has closed and the application has heard of it.
    if (page?.flush() && !group.every((tip) => tracked.has(tip) && isLive(tip))) onMutation()
    for (const tip of group) if (hasLayout() && tracked.has(tip) && isLive(tip)) record(tip)
  })
}

const stepDue = (): void => step([...due])

function stepRendered(): void {
  const group = [...rendered]
  rendered.clear()
  step(group)
}

/** Moves the tips whose targets have moved, or gives those that are due their full step. */
function onFrame(): void {
  frame = 0
  const moved = new Set(awake().filter(hasMoved))
  for (const tip of awake()) if (!moved.has(tip)) tell(tip, 'frame', false)
  if (moved.size) onChange()
  if (!due.size) return
  timer ||= setTimeout(onInterval, INTERVAL)
  // A tip must not first follow a target that was removed, hidden or scrolled far away.
  if ([...moved].some((tip) => !anchorsOf(tip).every(isInWindow))) hurry()
  if (!stepsLeft) return step([...moved], MOVE)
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
    for (const tip of awake().filter(hasMoved)) due.add(tip)
    stepDue()
  } else if (!frame) onFrame()
}

function wake(): void {
  // Without layout there are no frames to wait for, and a test's fake timers would count them.
  // Such a test's window also empties itself after its globals are gone.
  if (hasLayout()) frame ||= requestAnimationFrame(onFrame)
  else nextTick(() => globalThis.document && stepDue())
}

function markDue(): void {
  hasChanged = true
  for (const tip of awake()) due.add(tip)
}

/** Has the next frame look at the page. */
export function onChange(): void {
  markDue()
  if (due.size) wake()
}

/** Has the next frame run the full step, however busy the page is. */
export function hurry(): void {
  stepsLeft ||= 1
  onChange()
}

function onMutation(): void {
  // Only a step can see the application's own rect move.
  if (awake().some(({ options }) => options.getAnchorRect)) hurry()
  else if (stepsLeft || !awake().every((tip) => ask(tip, 'isObserved'))) onChange()
  else markDue()
}

/** A hide that is overdue may be waiting for the pointer to leave the gap. */
function onPointerMove(): void {
  if (awake().some(({ timer }) => timer?.cause)) hurry()
}

function untrack(tip: Tip): void {
  tracked.delete(tip)
  due.delete(tip)
  if (tracked.size) return
  if (frame) cancelAnimationFrame(frame)
  clearTimeout(timer)
  page?.stop()
  page = undefined
  frame = timer = 0
  stepsLeft = BURST
}

/** Sees a box come into view or leave it, for any reason, until the current scope ends. */
function observeView(tip: Tip, box: Element): void {
  const observer = new IntersectionObserver(
    (reports) => {
      if (reports.pop()?.isIntersecting) return asleep.delete(tip) && hurry()
      if (isOpen(tip)) hurry()
      else asleep.set(tip, box)
    },
    { root: document },
  )
  observer.observe(box)
  onScopeDispose(() => {
    observer.disconnect()
    asleep.delete(tip)
  })
}

/** Steps a tip whenever the page may have changed around it, for the rest of its life. */
export function track(tip: Tip): void {
  if (!tracked.has(tip)) tip.scope.run(() => onScopeDispose(() => untrack(tip)))
  tracked.set(tip, '')
  page ??= watchPage(onChange, onMutation, onPointerMove)
  const { anchor, stateScope } = tip
  page.include(anchor)
  if (anchor && hasLayout()) stateScope.run(() => observeView(tip, boxOf(anchor)))
}

/** Steps a tip after Vue's patch, and before the paint that the next frame would be too late for. */
export function stepAfterRender(tip: Tip): void {
  rendered.add(tip)
  queuePostFlushCb(stepRendered)
}
