// Keeps all tips up to date with the page: a sign of change brings a step in the next frame.
import { nextTick, onScopeDispose, queuePostFlushCb } from 'vue'
import { enqueue } from '../../bus/queue'
import { guard } from '../../dom/guard'
import { hasLayout } from '../../dom/rendered'
import { boxOf } from '../../geometry/measure'
import { watchPage, type PageWatcher } from './changes'
import { detach, hasLostRow, hasRowDraft } from './row'
import { ask, isLive, isOpen, tell, type Phases, type Tip } from './tips'

const MOVE: (keyof Phases)[] = ['measure', 'move']
const DRAW: (keyof Phases)[] = ['show', ...MOVE, 'reveal', 'finish']

const tracked = /* @__PURE__ */ new Set<Tip>()
/** The tips that the next frame steps, because the page has changed. */
const due = /* @__PURE__ */ new Set<Tip>()
/** The tips that are stepped after Vue's patch, because they have changed themselves. */
const rendered = /* @__PURE__ */ new Set<Tip>()
/** The tips that wait for a box to come into view, and cost nothing meanwhile. */
const asleep = /* @__PURE__ */ new WeakMap<Tip, Element>()
let watcher: PageWatcher | undefined
let frame = 0

/** Decides whether a tip opens, stays or closes. */
function check(tip: Tip): void {
  if (isLive(tip)) {
    // This adopts the dropdowns that have opened, before a press can reach them.
    tip.view.dropdowns?.()
    tell(tip, 'update')
    if (tip.anchor && hasRowDraft(tip) && hasLostRow(tip)) detach(tip)
  }
  tip.send('change')
}

/** Checks the tips in a set, draws those that are open, and empties the set. */
function step(set: Set<Tip>): void {
  enqueue(() => {
    if (watcher?.flush()) onChange(true)
    const group = [...set].filter((tip) => tracked.has(tip))
    const checked = new Set(group.filter((tip) => set !== due || !ask(tip, 'onlyMoves')))
    set.clear()
    for (const tip of checked) if (tracked.has(tip)) guard(() => check(tip))
    for (const phase of DRAW) {
      for (const tip of MOVE.includes(phase) ? group : checked) {
        if (isOpen(tip)) guard(() => tip.view.phases?.[phase]())
      }
    }
    // These are the tips' own writes, unless one has closed and the application has heard of it.
    if (watcher?.flush() && !group.every(isLive)) onChange(true)
    for (const tip of group) if (isLive(tip)) tell(tip, 'stepped')
  })
}

const stepRendered = (): void => step(rendered)

function onFrame(): void {
  frame = 0
  step(due)
}

/** Has the next frame step a tip. */
export function stepSoon(tip: Tip): void {
  due.add(tip)
  // Without layout there are no frames to wait for, and a test's fake timers would count them.
  // Such a test's window also empties itself after its globals are gone.
  if (hasLayout()) frame ||= requestAnimationFrame(onFrame)
  else nextTick(() => globalThis.document && due.size && step(due))
}

/** Steps a tip after Vue's patch, and before the paint that the next frame would be too late for. */
export function stepAfterRender(tip: Tip): void {
  rendered.add(tip)
  queuePostFlushCb(stepRendered)
}

function onChange(isMutation?: boolean): void {
  for (const tip of tracked) {
    // No observer tells of the removal of a box that is out of view, so that wakes its tip too.
    const isAsleep = asleep.get(tip)?.isConnected
    if (!isAsleep && !(isMutation && ask(tip, 'skipsMutation'))) stepSoon(tip)
  }
}

/** A hide that is overdue may be waiting for the pointer to leave the gap. */
function onPointerMove(): void {
  for (const tip of tracked) if (tip.timer && !tip.timer.id) stepSoon(tip)
}

function untrack(tip: Tip): void {
  tracked.delete(tip)
  due.delete(tip)
  if (tracked.size) return
  if (frame) cancelAnimationFrame(frame)
  frame = 0
  watcher?.stop()
  watcher = undefined
}

/** Sees a box come into view or leave it, for any reason, until the current scope ends. */
function observeView(tip: Tip, box: Element): void {
  function report(entries: IntersectionObserverEntry[]): void {
    const isInView = entries.pop()?.isIntersecting
    if (isInView ? asleep.delete(tip) : isOpen(tip)) stepAfterRender(tip)
    else if (!isInView) asleep.set(tip, box)
  }
  const observer = new IntersectionObserver(report, { root: document })
  observer.observe(box)
  onScopeDispose(() => {
    observer.disconnect()
    asleep.delete(tip)
  })
}

/** Steps a tip whenever the page may have changed around it. Call it as the tip waits, and as it opens. */
export function track(tip: Tip): void {
  const { anchor, scope, stateScope } = tip
  if (!tracked.has(tip)) scope.run(() => onScopeDispose(() => untrack(tip)))
  tracked.add(tip)
  watcher ??= watchPage(onChange, onPointerMove)
  watcher.include(anchor)
  if (anchor && hasLayout()) stateScope.run(() => observeView(tip, boxOf(anchor)))
}
