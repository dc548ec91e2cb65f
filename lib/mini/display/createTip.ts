// A tip's life: it waits for its delay, opens, closes and fades. It has one timer for all of that.
import { computed, shallowReactive } from 'vue'
import { guard } from '../../bus/guard'
import { announce, createNotice } from '../../bus/notice'
import { continuation } from '../../bus/queue'
import { afterFade } from '../../dom/fade'
import { contains } from '../../dom/tree'
import { isBlank } from '../../options/content'
import { merge } from '../../options/merge'
import { RETRY } from '../../options/timing'
import type { Cause } from '../../options/types'
import type { Resolve } from '../request'
import type { Drawable, NoticeType, ShowRequest } from '../types'
import { delayFor, isPassing, stayWarm } from './pace'
import { isShown } from './target'
import { isMessage, isOpen, reread, tips, type Tip } from './tips'

let count = 0

export function createTip(resolve: Resolve, target: HTMLElement | null, id?: string): Tip {
  const first = resolve(target)
  const key = `tipbus-tip-${++count}`
  const holds: Tip['holds'] = new Set()
  const options = computed(() => resolve(target, tip.overrides).options)
  // By itself, so that a render of the trigger does not run the same function again.
  const content = computed(() => options.value.content)
  const body = computed<Drawable>((previous) => {
    void tip.overrides
    if (isFading) return previous
    // The data that a function reads may have gone with its target.
    if (target?.isConnected === false) return
    const { value } = content
    return typeof value === 'function' ? guard(() => value(target!)) : value
  })
  /** Of its show, or of its latest hide. Code has none. */
  let cause: Cause | undefined
  let timer: number | undefined
  /** Unlike `state`, no dependency of the content, whose function runs once for each open. */
  let isFading: boolean | undefined

  /** Returns false if it was vetoed. */
  const notify = (type: NoticeType, cancelable = false): boolean => {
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
  const schedule = (step: () => void, ms?: number): void => {
    clearTimeout(timer)
    if (ms) timer = setTimeout(continuation(step), ms)
    else step()
  }

  const open = (): void => {
    if (cause && isPassing()) return schedule(open, RETRY)
    // Nothing has watched the target during the delay.
    reread(tip)
    if (!tip.canShow() || !notify('show', true)) return finish()
    for (const other of tips) {
      const stays = contains(other.element, target) || (isMessage(other) && other.id !== tip.id)
      if (other === tip || stays) continue
      tip.takesOver ||= !!other.element
      other.remove()
    }
    tip.state = 'open'
    stayOpen()
  }

  /** A message's time starts now. After it, a trigger that the user is on shows its own content. */
  const stayOpen = (): void => {
    clearTimeout(timer)
    const end = (): unknown => (holds.size ? (tip.overrides = {}) : close())
    if (isMessage(tip)) schedule(end, isMessage(tip) as number)
  }

  /** Only the user's close can be vetoed. */
  const close = (by?: Cause): void => {
    if (!isOpen(tip)) return finish()
    cause = by
    if (!notify('hide', !!cause)) return
    tip.state = 'closing'
    isFading = true
    for (const undo of tip.undos) undo()
    stayWarm()
    if (tip.element) afterFade(tip.element, continuation(finish))
    else finish()
  }

  const finish = (): void => {
    clearTimeout(timer)
    if (!tips.delete(tip)) return
    // Vue would remove it a tick later, after `hidden`.
    tip.element?.remove()
    if (tip.state) notify('hidden')
  }

  const tip: Tip = shallowReactive({
    ...first,
    target,
    key,
    id: id ?? first.options.id ?? key,
    options,
    body,
    holds,
    undos: [],
    announceShown: continuation(() => notify('shown')),

    show(request) {
      const { trigger } = request
      const { content, rect } = options.value
      tip.pressedOutsideBy = false
      if (trigger) holds.add(trigger)
      if (trigger && isMessage(tip)) return
      // What a trigger sends is read from it again, so that the tip follows its renders.
      const saysNothingNew = trigger && (tip.sender || (target && tip.state))
      // A request that only moves a tip leaves it its content.
      const kept: ShowRequest | null = target ? null : { content, rect }
      if (!saysNothingNew) tip.overrides = merge('tooltip', kept, request) as ShowRequest
      if (tip.state) return stayOpen()
      cause = trigger
      schedule(open, delayFor('show', tip, request))
    },

    hide(request) {
      const { trigger } = request
      holds.delete(trigger)
      const isHeld = holds.size || isMessage(tip)
      if (trigger && isHeld) return
      schedule(() => close(trigger), tip.state && delayFor('hide', tip, request))
    },

    remove() {
      close()
      finish()
    },

    canShow() {
      const ignoresUser = cause && options.value.disabled
      return !ignoresUser && !isBlank(body.value) && isShown(target)
    },
  })
  tips.add(tip)
  return tip
}
