// Turns a payload into what a show or a toggle is about.
import type { ShowRequest } from '../bus/events'
import type { Cause, Kind } from '../bus/options'
import { asRequest, SOURCE, type Source, type Triggers, type WholeRequest } from '../bus/request'
import { elementOf } from '../dom/tree'
import type { Tip } from './life/tip'
import { toRect } from './place/rect'
import { liveTips } from './tips'
import { rememberId, warnOfBadRequest } from './warnings'

export interface Ask {
  /** What the request says beyond what its trigger does. It outlasts the trigger's re-renders. */
  request: ShowRequest
  /** The request was made for another target, so this one's trigger has no say in it. */
  standsAlone?: boolean
  read(): Source
}

export interface Subject {
  kind: Kind
  target: HTMLElement | null
  cause?: Cause
  ask: Ask
  /** The tip that already stands for it. */
  tip?: Tip
}

export function hasId(tip: Tip, id?: string): boolean {
  return tip.id === id || tip.target?.id === id
}

/** What an application has changed in a trigger's request. */
function changesTo({ options }: Source, request: ShowRequest): ShowRequest {
  const entries = Object.entries(request)
  return Object.fromEntries(entries.filter(([name, value]) => value !== options[name as 'id']))
}

function askOf(triggers: Triggers, kind: Kind, target: Tip['target'], whole: WholeRequest): Ask {
  const { [SOURCE]: sent, ...given } = whole
  const standsAlone = sent && sent.target !== target
  const request = sent && !standsAlone ? changesTo(sent, given) : given
  const read = (): Source => {
    if (!standsAlone) return triggers.read(kind, target, request)
    const { options } = triggers.read(kind, null, request)
    return { ...sent, options, standing: false, sender: undefined }
  }
  return { request, standsAlone, read }
}

export function subjectOf(
  triggers: Triggers,
  kind: Kind,
  payload: string | ShowRequest,
): Subject | undefined {
  const { target: ref, trigger, ...request } = asRequest(payload)
  const { id, rect } = request
  const live = liveTips(kind)
  let target = elementOf(ref)

  const byIdAlone = id && !ref && !rect
  if (byIdAlone) {
    const tip = live.find((other) => hasId(other, id))
    target = tip ? tip.target : (triggers.find(kind, id) ?? null)
    if (target) delete request.id
    else request.rect = tip?.options.rect
  }
  if (!target && !(request.rect && toRect(request.rect))) {
    if (process.env.NODE_ENV !== 'production') warnOfBadRequest(kind, asRequest(payload))
    return
  }
  if (process.env.NODE_ENV !== 'production') rememberId(request.id)

  const tip = live.find(
    (other) => other.target === target && (target || other.ask.request.id === id),
  )
  const onlyMoves = !('content' in request || 'title' in request)
  // A tip follows its target, so there the rect is out of date as soon as it is sent.
  if (target) delete request.rect
  else if (tip && onlyMoves) {
    request.content = tip.ask.request.content
    request.title = tip.ask.request.title
  }
  return {
    kind,
    target,
    cause: trigger ?? undefined,
    ask: askOf(triggers, kind, target, request),
    tip,
  }
}
