// A tip's life: it waits for its delay, opens, closes and fades. It has one timer for all of that.
import { computed, shallowReactive } from 'vue'
import { announce, createNotice } from '../../bus/notice'
import { continuation } from '../../bus/queue'
import { hasContent } from '../../common/commands'
import { afterFade } from '../../dom/fade'
import { nextId } from '../../dom/attributes'
import { guard } from '../../dom/guard'
import { ancestors } from '../../dom/tree'
import { durationOf, RETRY } from '../../options/timing'
import type { Cause, Content } from '../../options/types'
import { dependOn, revise } from '../../vue/revisions'
import { isFrozen } from '../../vue/useFreeze'
import type { Triggers } from '../request'
import type { NoticeType } from '../types'
import { delayFor, isPassing, stayWarm } from './pace'
import { canShow, replaces } from './rules'
import { isMessage, isOpen, tips, type Tip } from './tips'

export function createTip(triggers: Triggers, target: HTMLElement | null): Tip {
  const key = nextId()
  const holds = new Set<Cause | undefined>()
  const options = computed(() => {
    dependOn(tip)
    return triggers.resolve(target, tip.request).options
  })
  // By itself, so that a render of the trigger does not run the same function again.
  const source = computed(() => options.value.content)
  const content = computed<Content>((previous) => {
    if (isClosing || isFrozen(ancestors(target))) return previous
    // The data that a function reads may have gone with its target.
    if (target?.isConnected === false) return
    dependOn(tip)
    const { value } = source
    // The public types leave out that a tip at a rect gives its function `null`.
    return typeof value === 'function' ? guard(() => value(target as HTMLElement)) : value
  })
  /** Of its show, or of its latest hide. Code has none. */
  let cause: Cause | undefined
  let timer: number | undefined
  /** Unlike `state`, no dependency of the content, whose function runs once for each opening. */
  let isClosing = false

  /** Returns false if it was vetoed. */
  function notify(type: NoticeType, cancelable = false): boolean {
    const notice = createNotice<Cause>(type, {
      target,
      relatedTarget: tip.element ?? null,
      componentId: tip.id,
      trigger: cause ?? null,
      cancelable,
    })
    return announce('tooltip', notice, tip.sender?.emit)
  }

  /** Runs a step after a wait, or now. It replaces the step that was due. */
  function schedule(step: () => void, ms?: number): void {
    clearTimeout(timer)
    if (ms) timer = setTimeout(continuation(step), ms)
    else step()
  }

  function open(): void {
    if (cause && isPassing()) return schedule(open, RETRY)
    // Nothing has watched the target during the delay.
    revise(tip)
    if (!canShow(tip) || !notify('show', true)) return finish()
    for (const other of tips) {
      if (other === tip || !replaces(tip, other, cause)) continue
      tip.takesOver ||= !!other.element
      other.remove()
    }
    tip.state = 'open'
    stayOpen()
  }

  /** A message's time starts now. */
  function stayOpen(): void {
    clearTimeout(timer)
    if (isMessage(tip)) schedule(endMessage, durationOf(tip.request))
  }

  /** A trigger that the user is on goes back to its own content. */
  function endMessage(): void {
    if (holds.size) tip.request = {}
    else close()
  }

  /** Only the user's close can be vetoed. */
  function close(by?: Cause): void {
    if (!isOpen(tip)) return finish()
    cause = by
    if (!notify('hide', !!cause)) return
    tip.state = 'closing'
    isClosing = true
    for (const undo of tip.undos) undo()
    stayWarm()
    if (tip.element) afterFade(tip.element, continuation(finish))
    else finish()
  }

  function finish(): void {
    clearTimeout(timer)
    if (!tips.delete(tip)) return
    // Vue would remove it a tick later, after `hidden`.
    tip.element?.remove()
    if (tip.state === 'closing') notify('hidden')
  }

  const tip: Tip = shallowReactive({
    ...triggers.resolve(target),
    target,
    key,
    holds,
    request: {},
    undos: [],
    state: 'delayed',
    // Made here, it goes on with the chain of commands that asked for the tip.
    announceShown: continuation(() => notify('shown')),
    get options() {
      return options.value
    },
    get content() {
      return content.value
    },
    get id() {
      return options.value.id || key
    },

    show(request) {
      const { trigger } = request
      tip.pressedBy = false
      if (trigger) holds.add(trigger)
      if (trigger && isMessage(tip)) return
      // What a trigger sends is read from it again, so that the tip follows its renders.
      if (!trigger || (!tip.sender && hasContent(request))) {
        tip.request = request
        revise(tip)
      }
      if (isOpen(tip)) return stayOpen()
      const delay = delayFor('show', tip, request)
      // A delay that is running is not started again.
      if (delay && timer) return
      cause = trigger
      schedule(open, delay)
    },

    hide(request) {
      const { trigger } = request
      holds.delete(trigger)
      if (trigger && (holds.size || isMessage(tip))) return
      schedule(() => close(trigger), isOpen(tip) ? delayFor('hide', tip, request) : 0)
    },

    remove() {
      close()
      finish()
    },
  })
  tips.add(tip)
  return tip
}
