// What the machine's effects do.
import { nextTick, onScopeDispose, shallowReactive, watch } from 'vue'
import type { Notice } from '../../bus/events'
import { announce, createNotice } from '../../bus/notice'
import { continuation } from '../../bus/queue'
import { afterFade } from '../../dom/fade'
import { guard } from '../../dom/guard'
import { belongsTo } from '../../dom/logicalTree'
import type { Cause } from '../../options/types'
import { revise } from '../../vue/revisions'
import { list, liveTips, remove, tips, unlist, type Tip } from '../tips'
import { focusTrigger, ownsFocus } from '../view/focus'
import { loadParts } from './content'
import type { Effect } from './states'
import { checkTip, trackTip } from './track'
import { isPinned, keepsDraft } from './usage'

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
  unlist(tip)
}

/** Runs a step in the scope of a tip's state after Vue's next render, unless that state is over by then. */
function afterRender({ stateScope }: Tip, step: () => void): void {
  nextTick().finally(continuation(() => stateScope.active && stateScope.run(step)))
}

function fade({ view: { element }, stateScope, send }: Tip): void {
  const faded = continuation(() => stateScope.active && send('faded'))
  if (element) stateScope.run(() => onScopeDispose(afterFade(element, faded)))
}

/** Checks a waiting tip again whenever its content or the page changes. */
function keepLooking(tip: Tip): void {
  const check = trackTip(tip)
  if (check) watch(() => [{ ...tip.parts }, tip.options], check, { immediate: true })
}

/**
 * An id is one tip: the one that had it goes, and hands on its focus.
 * Code takes an id as it asks, and the user, who may only be passing, as the tip opens.
 */
export function takeOverId(tip: Tip): void {
  for (const other of tips.filter((other) => other !== tip && other.id === tip.id)) {
    if (ownsFocus(other.view)) tip.request = { autoFocus: true, ...tip.request }
    remove(other)
  }
}

/** Whether a tip that opens takes another's place. */
function replaces(tip: Tip, other: Tip): boolean {
  if (other === tip || other.kind !== tip.kind) return false
  if (tip.life.keepsOthersOpen && other.state !== 'closing') return false
  if (belongsTo(other.view.element, tip.target)) return false
  if (other.state === 'closing') return true

  // A pointer that strays over a neighbour must not cost the user what they have typed.
  const isStraying = tip.life.cause === 'hover' && keepsDraft(other)
  const stays = isPinned(other) || isStraying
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
    if (tip.isLoaded) return
    tip.isLoaded = true
    // Nothing has watched the target during the user's show delay.
    if (tip.life.holds.length) revise(tip.target)
    tip.scope.run(() => {
      for (const concern of tip.concerns) concern.load?.()
      loadParts(tip)
      const closeIfDisabled = continuation(() => tip.options.disabled && tip.send('hide'))
      watch(() => tip.options.disabled, closeIfDisabled, { flush: 'post' })
    })
  },

  look(tip) {
    checkTip(tip, 'look')
    if (tip.state === 'waiting') afterRender(tip, () => keepLooking(tip))
  },

  askToShow(tip) {
    // The old element goes first, as the new one has its id or its place.
    const isFadingHere = ({ state, kind, target }: Tip): boolean =>
      state === 'closing' && kind === tip.kind && target === tip.target
    tips.filter(isFadingHere).forEach(remove)
    takeOverId(tip)
    tip.send(notify(tip, 'show', true) ? 'allowed' : 'vetoed')
  },

  open(tip) {
    const replaced = tips.filter((other) => replaces(tip, other))
    tip.view.takesOver = replaced.some((other) => other.view.element)
    replaced.forEach(remove)
    // It is the newest from now on.
    unlist(tip)
    list(tip)
    settle(tip, true)
    afterRender(tip, () => fade(tip))
  },

  announceShown: (tip) => notify(tip, 'shown'),

  dropMessage: (tip) => (tip.request = tip.usersRequest ?? {}),

  askToHide: (tip) => tip.send(notify(tip, 'hide', !!tip.life.cause) ? 'allowed' : 'vetoed'),

  withdraw(tip) {
    const { view } = tip
    for (const inner of liveTips()) if (belongsTo(view.element, inner.target)) inner.send('hide')
    if (tip.kind === 'tooltip') tip.context.tooltipClosedAt = Date.now()
    if (ownsFocus(view)) focusTrigger(tip)
    view.aria?.unlink()
    settle(tip, false)
    if (view.element && tip.options.animation) fade(tip)
    else tip.send('faded')
  },

  skipFade: (tip) => tip.send('faded'),

  finish(tip) {
    // Vue would remove it a tick later, after `hidden`.
    tip.view.element?.remove()
    if (tip.state === 'closed') forget(tip)
    notify(tip, 'hidden')
    tip.view = shallowReactive({ aria: tip.view.aria, leavesFocus: true })
  },

  giveUp(tip) {
    forget(tip)
    settle(tip, false)
  },
}
