import type { HideRequest, ShowRequest } from '../bus/events'
import type { Cause, Kind } from '../bus/options'
import { elementOf } from '../dom/tree'
import { allTriggers, findTrigger } from '../triggers/declarations'
import { isDisabled } from '../triggers/disabled'
import { optionsOf } from '../triggers/options'
import { isSeen } from './measure'
import { hideLater, showLater } from './timers'
import { createTip, liveTips, type Tip } from './tip'
import { rememberId, warnOfBadRequest, warnOfUnknownId } from './warnings'

/** What a show or a toggle is about, and the tip that already stands for it. */
interface Subject {
  kind: Kind
  target: HTMLElement | null
  request: ShowRequest
  cause: Cause | null
  tip?: Tip
}

export function asRequest<Request>(payload?: string | Request): Request & { id?: string } {
  return (typeof payload === 'object' ? (payload ?? {}) : { id: payload }) as Request & object
}

function hasId(tip: Tip, id?: string): boolean {
  return tip.id === id || tip.target?.id === id
}

function isFiniteRect({ x, y, width = 0, height = 0 }: ShowRequest['rect'] & object): boolean {
  return [x, y, width, height].every(Number.isFinite)
}

function subjectOf(kind: Kind, payload: string | ShowRequest): Subject | undefined {
  const { target: ref, trigger: cause = null, ...request } = asRequest(payload)
  const { id, rect } = request
  const live = liveTips(kind)
  let target = elementOf(ref)

  if (!ref && !rect && id) {
    const tip = live.find((other) => hasId(other, id))
    target = tip ? tip.target : (findTrigger(kind, id) ?? null)
    if (target) delete request.id
    else request.rect = tip?.request.rect
  }
  if (!target && !(request.rect && isFiniteRect(request.rect))) {
    if (process.env.NODE_ENV !== 'production') warnOfBadRequest(kind, asRequest(payload))
    return
  }
  if (process.env.NODE_ENV !== 'production') rememberId(request.id)

  const tip = live.find((other) => other.target === target && (target || other.request.id === id))
  if (target) {
    delete request.rect
    // What a trigger sent of its own is left to it, so that it stays live.
    if (cause && request.content === optionsOf(kind, target).content) delete request.content
  } else if (tip && !('content' in request || 'title' in request)) {
    request.content = tip.request.content
    request.title = tip.request.title
  }
  return { kind, target, request, cause, tip }
}

function hold({ kind, target, request, cause, tip }: Subject, shares?: boolean): void {
  if (cause && isDisabled(kind, target, optionsOf(kind, target, request))) return
  if (!tip) tip = createTip(kind, target, request)
  else if (!cause || Object.keys(request).length) tip.request = request

  if (cause) tip.holds.add(cause)
  tip.shares = shares || (!cause && tip.options.show)
  tip.doomed = false
  showLater(tip, cause)
}

function release(tip: Tip, { trigger: cause, delay }: HideRequest): void {
  const { holds } = tip
  if (!cause || (cause === 'focus' && tip.options.triggers.includes('blur'))) holds.clear()
  else holds.delete(cause)
  if (!holds.size) hideLater(tip, cause ?? null, delay)
}

export function show(kind: Kind, payload?: string | ShowRequest): void {
  if (payload === undefined) return showAll(kind)
  const subject = subjectOf(kind, payload)
  if (subject) hold(subject)
}

function showAll(kind: Kind): void {
  for (const target of allTriggers(kind)) {
    if (isSeen(target) && !isDisabled(kind, target, optionsOf(kind, target))) {
      hold(subjectOf(kind, { target })!, true)
    }
  }
}

export function toggle(kind: Kind, payload: string | ShowRequest): void {
  const subject = subjectOf(kind, payload)
  if (!subject) return
  const { tip, cause, request } = subject
  // A click pins a tip that hover or focus holds, and closes any other.
  const closes =
    tip &&
    (cause
      ? tip.holds.has(cause) || !(tip.holds.size || tip.due)
      : tip.state !== 'delayed' || !tip.holds.size)
  if (closes) release(tip, { trigger: cause ?? undefined, delay: request.delay })
  else hold(subject)
}

export function hide(kind: Kind | undefined, payload?: string | HideRequest): void {
  const request = asRequest(payload)
  const { id, target: ref } = request
  const target = elementOf(ref)
  const matches = liveTips(kind).filter((tip) =>
    ref !== undefined ? target && tip.target === target : id === undefined || hasId(tip, id),
  )
  if (process.env.NODE_ENV !== 'production' && kind && id && !matches.length) {
    warnOfUnknownId('hide', kind, id)
  }
  for (const tip of matches.reverse()) release(tip, request)
}
