import type { Cause, Delay } from '../bus/options'
import { enqueue } from '../bus/queue'
import { contains } from '../dom/tree'
import { INSIDE } from '../triggers/lookup'
import { pointer } from '../triggers/pointer'
import { LONG_PRESS } from '../triggers/touch'
import { close, lastTooltip, prepare } from './lifecycle'
import { boxOf, rectOf } from './measure'
import { grow, headsFor, includes } from './rect'
import { holdsModal, openTips, type Tip } from './tip'
import { delayFor, WARM_FOR, type Phase } from './timing'

/** A pointer that has been still for this long, in ms, is no longer on its way. */
const REST = 400
/** How often a postponed step is tried again, in ms. */
const RETRY = 16
/** How near to both a tip and its target counts as between them, in pixels. */
const BRIDGE = 12

function endsOf({ element, target, options }: Tip): DOMRect[] {
  const ends = element && target && options.interactive ? [element, boxOf(target)] : []
  return ends.map(rectOf).filter((rect) => rect.width)
}

/** Whether the pointer is on its way between a tip and its target. */
function isCrossing(tip: Tip): boolean {
  const { at, from, movedAt } = pointer
  // On its outermost pixel, a box may not have the pointer yet.
  return Date.now() - movedAt < REST && endsOf(tip).some((end) => headsFor(grow(end, -1), from, at))
}

function isInGap(tip: Tip): boolean {
  const near = (end: DOMRect): boolean =>
    includes(grow(end, BRIDGE), pointer.at) && !includes(end, pointer.at)
  return endsOf(tip).filter(near).length === 2
}

/** Runs a step after `ms`, and then once it is no longer `postponed`. */
function schedule(
  tip: Tip,
  due: Phase,
  ms: number,
  step: () => void,
  postponed: () => boolean,
): void {
  if (tip.due === due && ms) return
  tip.cancelTimer?.()
  if (!ms && !postponed()) return step()

  const fire = (): void => {
    if (tip.due === due) schedule(tip, due, 0, step, postponed)
  }
  const timer = setTimeout(() => enqueue(fire), ms || RETRY)
  tip.due = due
  tip.cancelTimer = () => {
    clearTimeout(timer)
    tip.due = undefined
  }
}

export function showLater(tip: Tip, cause: Cause | null): void {
  const { kind, request, options } = tip
  if (tip.due === 'hide') tip.cancelTimer?.()
  if (tip.state !== 'delayed') return

  const warm =
    kind === 'tooltip' &&
    (openTips(kind).length > 0 || Date.now() - lastTooltip.closedAt < WARM_FOR)
  const ms =
    cause === 'touch' ? LONG_PRESS : delayFor('show', cause, cause ? options : request, warm)
  // A trigger that the pointer passes on its way to a tip does not take that tip's place.
  const inPassing = (): boolean =>
    cause === 'hover' && openTips(kind).some((other) => other.due === 'hide' && isCrossing(other))
  const step = (): void => {
    tip.cause = cause
    prepare(tip)
  }
  schedule(tip, 'show', ms, step, inPassing)
}

export function hideLater(tip: Tip, cause: Cause | null, delay?: Delay): void {
  if (tip.state !== 'open') return close(tip)
  const ms = cause === 'touch' ? 0 : delayFor('hide', cause, cause ? tip.options : { delay })
  const inUse = (): boolean =>
    cause === 'hover'
      ? isCrossing(tip) ||
        isInGap(tip) ||
        holdsModal(tip) ||
        (!!document.querySelector(INSIDE + ':hover') && !tip.target?.closest(INSIDE)) ||
        openTips().some((inner) => inner.holds.has('click') && contains(tip.element, inner.target))
      : !!cause && holdsModal(tip)
  schedule(tip, 'hide', ms, () => close(tip, cause), inUse)
}
