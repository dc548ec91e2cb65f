// Finds out which target and which tip a show or a toggle is about.
import type { ShowRequest } from '../bus/events'
import { asRequest, type Triggers } from '../bus/request'
import { elementOf } from '../dom/tree'
import { toRect } from '../geometry/rect'
import type { Kind } from '../options/types'
import { warnOfBadDuration, warnOfBadRequest } from '../warnings/badInput'
import { liveTips, type Tip } from './tips'
import { rememberId } from './warnings'

export function hasId({ id, target }: Tip, wanted?: string): boolean {
  return id === wanted || target?.id === wanted
}

export interface Match {
  request: ShowRequest
  target: HTMLElement | null
  /** The tip that is there already. */
  tip?: Tip
  hasContent: boolean
}

/** Returns nothing if the request has nothing to point at. */
export function matchRequest(
  triggers: Triggers,
  kind: Kind,
  payload: string | ShowRequest,
): Match | undefined {
  const { target: ref, ...given } = asRequest(payload)
  const { id, rect } = given
  const live = liveTips(kind).filter((tip) => tip.anchor === tip.target)
  let target = elementOf(ref)
  // Requests with one id are about one tip. So are those with a rect and no id.
  const same = live.find(
    (tip) => tip.resolved.overrides.id === id && (id || !(target ?? tip.target)),
  )

  const byIdAlone = id && !ref && !rect
  if (byIdAlone) {
    const tip = same ?? live.find((other) => hasId(other, id))
    target = tip ? tip.target : (triggers.find(kind, id) ?? null)
    given.rect = tip?.options.rect
    if (!same) delete given.id
  }
  if (!target && !(given.rect && toRect(given.rect))) {
    if (process.env.NODE_ENV !== 'production') warnOfBadRequest(kind, asRequest(payload))
    return
  }
  if (process.env.NODE_ENV !== 'production') rememberId(given.id)
  if (process.env.NODE_ENV !== 'production') warnOfBadDuration(given)

  const hasContent = 'content' in given || 'title' in given
  // A request that only moves a tip leaves it as it is, unless the target has content of its own.
  const onlyMoves = same && !hasContent && (byIdAlone || !triggers.resolve(kind, target).sender)
  const request = onlyMoves ? { ...same.request, ...given } : given
  // A tip follows its target, so there the rect is out of date as soon as it is sent.
  if (target) delete request.rect
  const tip = live.find((other) => other.target === target && (target || other === same))
  return { request, target, tip, hasContent }
}
