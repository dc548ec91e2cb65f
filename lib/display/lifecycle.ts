import { nextTick, onScopeDispose, watch } from 'vue'
import type { Notice } from '../bus/events'
import { announce, createNotice } from '../bus/notice'
import type { Cause } from '../bus/options'
import { continuation } from '../bus/queue'
import { guard } from '../bus/warn'
import { afterFade } from '../dom/fade'
import { activeElement } from '../dom/focus'
import { hasLayout } from '../dom/rendered'
import { contains } from '../dom/tree'
import { touch } from '../triggers/declarations'
import { lineage } from '../triggers/lookup'
import { isBlank } from '../triggers/options'
import { unmuteTitle } from '../triggers/title'
import { controlOf, focusTrigger, unmark } from './aria'
import { watchPart } from './content'
import { isSeen } from './measure'
import { isCovered, isOrphan, liveTips, tips, type Tip } from './tip'

export const lastTooltip = { closedAt: 0 }

function notify(tip: Tip, type: Notice['type'], cancelable = false): boolean {
  const notice = createNotice<Cause>(type, {
    target: tip.target,
    relatedTarget: tip.element ?? null,
    componentId: tip.id,
    trigger: tip.cause,
    cancelable,
  })
  return announce(tip.kind, notice, (type) => tip.declaration?.emit?.(type, notice))
}

/** Keeps `v-model:show` in step. */
function report(tip: Tip, open: boolean): void {
  guard(() => tip.declaration?.emit?.('update:show', open))
}

/** The delay is over: gets the content, and opens as soon as there is any. */
export function prepare(tip: Tip): void {
  const { target } = tip
  const recheck = continuation(() => check(tip))
  tip.state = 'ready'
  tip.scope.run(() => {
    watchPart(tip, 'title')
    watchPart(tip, 'content')
    watch(() => [tip.title, tip.content, tip.loading, tip.options], recheck, { flush: 'post' })
    watch(
      () => !!tip.options.disabled,
      (disabled) => disabled && continuation(() => close(tip))(),
      { flush: 'post' },
    )
    if (!target) return

    // Attributes can be the content, and a virtual list changes them under the tip.
    const attributes = new MutationObserver(() => touch(target))
    attributes.observe(target, { attributes: true })
    // At 0 a target only touches the edge, and is not seen yet.
    const threshold = [0, 0.001, 1]
    const sight = hasLayout() ? new IntersectionObserver(recheck, { threshold }) : undefined
    sight?.observe(target)
    onScopeDispose(() => {
      attributes.disconnect()
      sight?.disconnect()
    })
  })
  // The update that gives it content, or reveals its target, may not be rendered yet.
  check(tip, true)
  if (tip.state === 'ready') nextTick(recheck)
}

/** Opens a tip that now can, and closes one that has lost its content or its trigger. */
function check(tip: Tip, patient?: boolean): void {
  const { target, holds, options } = tip
  const empty = isBlank(tip.title) && isBlank(tip.content)
  if (isOrphan(tip) || (tip.declaration && !options.declaration)) remove(tip)
  else if (tip.state === 'open' && empty && !tip.loading) close(tip)
  if (tip.state !== 'ready') return

  const seen = !target || isSeen(target)
  // Focus arrives before the scroll that brings its element into view.
  const held = (holds.has('focus') || holds.has('hover')) && target?.isConnected
  if (tip.cause && isCovered(tip)) close(tip)
  else if (seen && !empty) open(tip)
  else if (!patient && !held && !options.show && !(seen && tip.loading)) close(tip)
}

function open(tip: Tip): void {
  const { kind, target } = tip
  const others = tips.filter((other) => other !== tip && other.kind === kind)
  // The old element goes first, as the new one may have its id.
  for (const other of others) {
    if (other.state === 'closing' && other.target === target) remove(other)
  }
  if (!notify(tip, 'show', true)) return close(tip)

  const around = lineage(target)
  for (const other of others) {
    // One that still loads would take this one's place when its answer came.
    const rival =
      other.state === 'open' || (other.loading && tips.indexOf(other) < tips.indexOf(tip))
    const replaced = rival && !tip.shares && !other.options.persistent
    if ((replaced || other.state === 'closing') && !around.includes(other.element!)) {
      tip.instant ||= !!other.element
      remove(other)
    }
  }
  // It moves to the end, where Escape looks first.
  tips.push(...tips.splice(tips.indexOf(tip), 1))
  if (target) tip.control = controlOf(target)
  tip.state = 'open'
  tip.onDrawn = continuation(() => {
    if (tip.state === 'open') fade(tip, () => tip.state === 'open' && notify(tip, 'shown'))
  })
  report(tip, true)
}

function fade(tip: Tip, done: () => void): void {
  tip.cancelFade?.()
  tip.cancelFade = afterFade(tip.element!, continuation(done))
}

/** Starts to close a tip, or forgets one that has not opened. A hide with a cause can be vetoed. */
export function close(tip: Tip, cause: Cause | null = null): void {
  const { state, target, element } = tip
  if (state === 'closing' || state === 'closed') return
  tip.cancelTimer?.()
  if (state !== 'open') {
    forget(tip)
    return report(tip, false)
  }

  tip.cause = cause
  if (!notify(tip, 'hide', !!cause)) return
  for (const inner of liveTips()) if (contains(element, inner.target)) close(inner)
  tip.state = 'closing'
  if (tip.kind === 'tooltip') lastTooltip.closedAt = Date.now()
  if (target) {
    if (contains(element, activeElement())) focusTrigger(tip)
    unmark(tip)
    unmuteTitle(target)
  }
  report(tip, false)
  if (element && tip.options.animation) fade(tip, () => remove(tip))
  else remove(tip)
}

/** Closes a tip without a fade. */
export function remove(tip: Tip): void {
  close(tip)
  if (tip.state !== 'closing') return
  tip.cancelFade?.()
  // Vue would remove it a tick later, after `hidden`.
  tip.element?.remove()
  forget(tip)
  notify(tip, 'hidden')
}

function forget(tip: Tip): void {
  tip.state = 'closed'
  tip.scope.stop()
  tips.splice(tips.indexOf(tip), 1)
}
