// What the machine's effects do.
import { nextTick, onScopeDispose, watch } from 'vue'
import { bus } from '../../bus/bus'
import type { Notice } from '../../bus/events'
import { announce, createNotice } from '../../bus/notice'
import type { Cause } from '../../bus/options'
import { continuation } from '../../bus/queue'
import { tipElements } from '../../bus/request'
import { guard } from '../../bus/warn'
import { afterFade } from '../../dom/fade'
import { hasFocus } from '../../dom/focus'
import { belongsTo } from '../../dom/logicalTree'
import { revise } from '../../dom/revisions'
import { layers, raiseLayer } from '../../layers/stack'
import { hideRequestFor, liveTips, remove, tips, type Tip } from '../tips'
import { focusTrigger, hadFocus } from '../view/focus'
import { warnOfReusedTarget } from '../warnings'
import { loadParts, type ContentInputs } from './content'
import { holdsDraft, keepsRow, lastTooltip } from './facts'
import type { Effect } from './states'
import { trackTip } from './track'

/** Returns false if it was vetoed. */
function notify(tip: Tip, type: Notice['type'], cancelable = false): boolean {
  const notice = createNotice<Cause>(type, {
    target: tip.target,
    relatedTarget: tip.view.element ?? null,
    componentId: tip.id,
    trigger: tip.life.cause ?? null,
    cancelable,
  })
  return announce(tip.kind, notice, () => tip.sender?.hear(notice))
}

function settle(tip: Tip, open: boolean): void {
  guard(() => tip.sender?.settle(open))
}

function forget(tip: Tip): void {
  tip.scope.stop()
  layers.delete(tip.layer)
  tips.splice(tips.indexOf(tip), 1)
}

/** Runs a step after Vue's next render, unless the tip has moved on to another state by then. */
function afterRender(tip: Tip, step: () => void): void {
  const { state } = tip
  nextTick().finally(continuation(() => tip.state === state && step()))
}

function fade(tip: Tip): void {
  const { state, view, scope } = tip
  const faded = continuation(() => tip.state === state && tip.send('faded'))
  if (view.element) scope.run(() => onScopeDispose(afterFade(view.element!, faded)))
}

/** Checks a waiting tip again whenever its content or the page changes. */
function keepLooking(tip: Tip): void {
  const recheck = continuation(trackTip(tip).step)
  const inputs = (): unknown => tip.state === 'waiting' && [{ ...tip.parts }, tip.options]
  watch(inputs, recheck, { flush: 'post' })
  recheck()
}

/** Whether a tip that opens takes another's place. */
function replaces(tip: Tip, other: Tip): boolean {
  if (other === tip || other.kind !== tip.kind) return false
  if (tip.life.keepsOthersOpen && other.state !== 'closing') return false
  if (belongsTo(other.view.element, tip.target)) return false
  if (other.state === 'closing') return true

  // A pointer that strays over a neighbour must not cost the user what they have typed.
  const isStraying = tip.life.cause === 'hover' && holdsDraft(other)
  const stays = other.options.persistent || other.life.detached || isStraying
  // One that still loads would take this one's place when its answer came.
  const older = tips.indexOf(other) < tips.indexOf(tip)
  const isLoading = other.state === 'waiting' && older && other.parts.loading
  // So would one under a resting pointer, when its delay ended.
  const isOvertaken =
    tip.life.cause === 'focus' && other.state === 'delayed' && other.life.holds.includes('hover')
  const rivals = other.state === 'open' || isLoading || isOvertaken
  return !!rivals && !stays
}

export const EFFECTS: Record<Effect, (tip: Tip) => void> = {
  load(tip) {
    const { kind, target, parts, view } = tip
    // Nothing has watched the target during the user's show delay, or has asked for its row.
    if (tip.life.holds.length || tip.options.getItem) revise(target!)
    const inputs: ContentInputs = {
      target,
      request: () => tip.resolved,
      isDrawn: () => !!view.element,
      isClosing: () => tip.life.state === 'closing',
      keepsRow: () => keepsRow(tip),
      hideRequest: () => hideRequestFor(tip),
    }
    tip.scope.run(() => {
      loadParts(kind, parts, inputs)
      if (process.env.NODE_ENV !== 'production') warnOfReusedTarget(view, inputs.request)
    })
  },

  look(tip) {
    const closeIfDisabled = continuation(() => tip.options.disabled && tip.send('close'))
    tip.scope.run(() => watch(() => tip.options.disabled, closeIfDisabled, { flush: 'post' }))
    tip.send('look')
    if (tip.state === 'waiting') afterRender(tip, () => tip.scope.run(() => keepLooking(tip)))
  },

  askToShow(tip) {
    // The old element goes first, as the new one may have its id.
    const isPrevious = ({ state, kind, target }: Tip): boolean =>
      state === 'closing' && kind === tip.kind && target === tip.target
    tips.filter(isPrevious).forEach(remove)
    tip.send(notify(tip, 'show', true) ? 'allowed' : 'vetoed')
  },

  open(tip) {
    const replaced = tips.filter((other) => replaces(tip, other))
    tip.view.takesOver = replaced.some((other) => other.view.element)
    replaced.forEach(remove)
    tips.push(...tips.splice(tips.indexOf(tip), 1))
    raiseLayer(tip.layer)
    settle(tip, true)
    afterRender(tip, () => fade(tip))
  },

  announceShown: (tip) => notify(tip, 'shown'),

  detach({ kind, target, view, send }) {
    view.aria!.unlink()
    tipElements.set(view.element!, { kind, target: null })
    revise(target!)
    send('change')
  },

  reopen({ kind, target, life, view }) {
    // A pointer on the tip holds it too, but is not on the new row.
    const isStillHeld = (cause: Cause): boolean =>
      cause === 'hover' ? !view.isHovered : cause === 'focus' && hasFocus(target)
    if (!target!.isConnected) return
    for (const trigger of life.holds.filter(isStillHeld)) {
      bus.emit(`show::${kind}`, { target, trigger })
    }
  },

  askToHide: (tip) => tip.send(notify(tip, 'hide', !!tip.life.cause) ? 'allowed' : 'vetoed'),

  withdraw(tip) {
    const { target, view } = tip
    for (const inner of liveTips()) if (belongsTo(view.element, inner.target)) inner.send('close')
    if (tip.kind === 'tooltip') lastTooltip.closedAt = Date.now()
    // The next Tab should start in the list, also when the row has gone.
    const origin = (!target?.isConnected && tip.sender?.root?.()) || target
    if (origin && hadFocus(view)) focusTrigger(origin, view.aria!.control())
    view.dropdowns?.release()
    view.aria?.unlink()
    settle(tip, false)
    if (view.element && tip.options.animation) fade(tip)
    else tip.send('faded')
  },

  skipFade: (tip) => tip.send('faded'),

  finish(tip) {
    // Vue would remove it a tick later, after `hidden`.
    tip.view.element?.remove()
    forget(tip)
    notify(tip, 'hidden')
  },

  giveUp(tip) {
    forget(tip)
    settle(tip, false)
  },
}
