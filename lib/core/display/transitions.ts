// The changes of a tip's state, and the notices that go with them. `life.ts` says when each happens.
import { effectScope, nextTick, shallowReactive, watch, watchSyncEffect } from 'vue'
import type { Notice } from '../../bus/events'
import { announce, createNotice } from '../../bus/notice'
import { continuation, enqueue } from '../../bus/queue'
import { nextId } from '../../dom/attributes'
import { afterFade } from '../../dom/fade'
import { layerStack } from '../../layers/stack'
import { durationOf } from '../../options/timing'
import type { Cause } from '../../options/types'
import { input } from '../input'
import { load } from './content'
import { stayWarm } from './delays'
import { focusTrigger, ownsFocus } from './focus'
import { usersHolds } from './holds'
import { replaces } from './rules'
import {
  addToIndex,
  drawnTips,
  remove,
  tell,
  tips,
  tipsAt,
  type State,
  type Tip,
  type View,
} from './tips'
import { stepAfterRender, track } from './tracker'

type Step = (tip: Tip) => void

export const createView = (): View => shallowReactive({ key: nextId(), isAdrift: false })

/** Returns false if a handler cancelled it. */
function notify(tip: Tip, type: Notice['type'], cancelable = false): boolean {
  const notice = createNotice<Cause>(type, {
    target: tip.target,
    relatedTarget: tip.view.element ?? null,
    componentId: tip.id,
    trigger: tip.cause ?? null,
    cancelable,
  })
  return announce(tip.kind, notice, tip.sender?.emit)
}

/** Replaces the step that was due. With a cause and no time, a hide is tried again at each change. */
export function setTimer(tip: Tip, ms?: number, cause?: Cause): void {
  clearTimeout(tip.timer?.id)
  const fire = (): void => enqueue(() => tip.timer === timer && tip.send('timeout'))
  const timer: Tip['timer'] = ms
    ? { id: setTimeout(fire, ms - input.lag), cause }
    : cause && { cause }
  tip.timer = timer
}

function enter(tip: Tip, state: State): void {
  setTimer(tip)
  tip.state = state
  tip.stateScope.stop()
  tip.stateScope = effectScope(true)
}

/** Runs a step after Vue's next render, unless the tip's state has changed by then. */
function afterRender({ stateScope }: Tip, step: () => void): void {
  nextTick().finally(continuation(() => stateScope.active && stateScope.run(step)))
}

/** Calls back once the tip has its element and has faded in or out, unless its state changes first. */
function onFaded({ view, stateScope }: Tip, done: () => void): void {
  const faded = continuation(() => stateScope.active && done())
  stateScope.run(() =>
    watchSyncEffect((onCleanup) => view.element && onCleanup(afterFade(view.element, faded))),
  )
}

/** Makes a tip the newest, which is the first to get Escape. */
export function raise(tip: Tip): void {
  unlist(tip)
  tips.add(tip)
  layerStack.add(tip.layer!)
}

function unlist(tip: Tip): void {
  tips.delete(tip)
  layerStack.delete(tip.layer!)
}

function end(tip: Tip): void {
  enter(tip, 'closed')
  unlist(tip)
  tip.scope.stop()
}

/**
 * An id is one tip: the one that had it goes, and hands on its focus.
 * Code takes an id as it asks. The user, who may only be passing, takes it as the tip opens.
 */
export function takeOverId(tip: Tip): void {
  addToIndex(tip, tip.id)
  for (const other of tipsAt(tip.id)) {
    if (other === tip || other.id !== tip.id) continue
    if (ownsFocus(other)) tip.request = { autoFocus: true, ...tip.request }
    remove(other)
  }
}

/** The delay is over. `openIfReady` has a first try, and from then on the tip is told of changes. */
export function wait(tip: Tip, openIfReady: Step): void {
  enter(tip, 'waiting')
  load(tip)
  tell(tip, 'update')
  openIfReady(tip)
  if (tip.state !== 'waiting') return
  // The update that gives it content may not be rendered yet, so only a later check gives up.
  afterRender(tip, () => {
    track(tip)
    watch(
      () => [{ ...tip.parts }, tip.options],
      () => stepAfterRender(tip),
      { immediate: true },
    )
  })
}

export function open(tip: Tip): void {
  // The old element goes first, as the new one has its id or its place.
  for (const other of tipsAt(tip.target)) {
    if (other.state === 'closing' && other.kind === tip.kind) remove(other)
  }
  takeOverId(tip)
  if (!notify(tip, 'show', true)) return cancel(tip)

  let isOlder = true
  for (const other of tips) {
    isOlder &&= other !== tip
    if (other === tip || !replaces(tip, other, isOlder)) continue
    tip.view.takesOver ||= !!other.view.element
    remove(other)
  }
  enter(tip, 'open')
  // The time of a message runs from when it is on screen.
  setTimer(tip, durationOf(tip.request))
  raise(tip)
  drawnTips.add(tip)
  tell(tip, 'settle', true)
  onFaded(tip, () => notify(tip, 'shown'))
}

/** The tip will not open after all. */
export function cancel(tip: Tip): void {
  end(tip)
  tell(tip, 'settle', false)
}

/** Returns false if a handler cancelled it, which it can only where there is a cause. */
function startClosing(tip: Tip, cause?: Cause): boolean {
  setTimer(tip)
  tip.cause = cause
  if (!notify(tip, 'hide', !!cause)) return false
  enter(tip, 'closing')
  for (const inner of tipsAt(tip)) inner.send('hide')
  if (tip.kind === 'tooltip') stayWarm()
  if (ownsFocus(tip)) focusTrigger(tip)
  tell(tip, 'settle', false)
  return true
}

export function close(tip: Tip, cause?: Cause): void {
  if (!startClosing(tip, cause)) return
  if (tip.view.element && tip.options.animation) onFaded(tip, () => tip.send('faded'))
  else finish(tip)
}

/** Closes a tip without a fade. With `reopen`, it then waits for its target or its content. */
export function vanish(tip: Tip, reopen?: Step | false): void {
  startClosing(tip)
  finish(tip, reopen)
}

export function finish(tip: Tip, reopen?: Step | false): void {
  // Vue would remove it a tick later, after `hidden`.
  tip.view.element?.remove()
  drawnTips.delete(tip)
  if (!reopen) end(tip)
  notify(tip, 'hidden')
  if (!reopen) return

  tip.view = Object.assign(createView(), { leavesFocus: true })
  tip.cause = usersHolds(tip)[0]
  tip.keepsOthersOpen = !tip.cause
  wait(tip, reopen)
}
