// Development only: what is wrong with a show or a hide.
import type { HideRequest, ShowRequest } from '../bus/events'
import type { Kind } from '../options/types'
import { warnOfBadDuration, warnOfBadRequest } from './badInput'
import { warnOfUnknownId } from './warn'

/** Ids that requests have used. Hiding such a tip after it has closed is no mistake. */
const usedIds = /* @__PURE__ */ new Set<unknown>()

/** `match` is what the request was found to mean, if anything. */
export function warnOfBadShow(
  kind: Kind,
  sent: ShowRequest,
  match?: { request: ShowRequest },
): void {
  if (!match) return warnOfBadRequest(kind, sent)
  usedIds.add(match.request.id)
  warnOfBadDuration(sent)
}

/** For a hide that has found no tip. */
export function warnOfHidingUnknownId(
  kind: Kind,
  { id }: HideRequest,
  triggers: { find(kind: Kind, id: string): unknown },
): void {
  if (!id) return
  const isKnown = usedIds.has(id) || /^tipbus-/.test(id) || triggers.find(kind, id)
  if (!isKnown) warnOfUnknownId('hide', kind, id)
}
