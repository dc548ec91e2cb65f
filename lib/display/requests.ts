// Finds out which target and which tip a show or a toggle is about.
import { warnOfBadRequest } from '../bus/badInput'
import type { ShowRequest } from '../bus/events'
import type { Kind } from '../bus/options'
import { asRequest, type Triggers } from '../bus/request'
import { elementOf } from '../dom/tree'
import { toRect } from '../geometry/rect'
import { liveTips, type Tip } from './tips'
import { rememberId } from './warnings'

export function hasId({ id, target }: Pick<Tip, 'id' | 'target'>, wanted?: string): boolean {
  return id === wanted || target?.id === wanted
}

/** The request, with an element or `null` as its target; and the tip that it already has, if any. */
export type Match = [request: ShowRequest & { target: HTMLElement | null }, tip?: Tip]

/** Returns nothing if the request has nothing to point at. */
export function matchRequest(
  triggers: Triggers,
  kind: Kind,
  payload: string | ShowRequest,
): Match | undefined {
  const request = { ...asRequest(payload) }
  const { id, rect, target: ref } = request
  const live = liveTips(kind).filter((tip) => tip.anchor === tip.target)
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
    (other) => other.target === target && (target || other.resolved.overrides.id === id),
  )
  const onlyMoves = !('content' in request || 'title' in request)
  // A tip follows its target, so there the rect is out of date as soon as it is sent.
  if (target) delete request.rect
  else if (tip && onlyMoves) {
    request.content = tip.resolved.overrides.content
    request.title = tip.resolved.overrides.title
  }
  return [{ ...request, target }, tip]
}
