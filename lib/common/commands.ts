// Which tip a command means, and what that tip keeps when it is moved or shown again.
import type { HideRequest, ShowRequest } from '../bus/events'
import { elementOf } from '../dom/tree'
import { toRect } from '../geometry/rect'

/** What a command can name a tip by. */
export interface Named {
  id: string
  target: HTMLElement | null
}

export interface Requested extends Named {
  /** The latest request that filled it. */
  request: ShowRequest
}

/** What a show has to ask about triggers. */
export interface TriggerLookup {
  find(id: string): HTMLElement | undefined
  /** An element that is no trigger has no `sender`. */
  resolve(target: HTMLElement | null): { sender?: unknown }
}

export interface Match<Tip> {
  request: ShowRequest
  target: HTMLElement | null
  /** The tip that is there already. */
  tip?: Tip
}

export function hasId(tip: Named, id?: string): boolean {
  return tip.id === id || tip.target?.id === id
}

export function hasContent(request: ShowRequest): boolean {
  return 'content' in request || 'title' in request
}

/** For a show or a toggle. Returns nothing if the request has nothing to point at. */
export function matchShow<Tip extends Requested>(
  { target: ref, ...given }: ShowRequest,
  tips: Tip[],
  triggers: TriggerLookup,
): Match<Tip> | undefined {
  const { id, rect } = given
  let target = elementOf(ref)
  // Requests with one id are about one tip. So are those with a rect and no id.
  const same = tips.find((tip) => tip.request.id === id && (id || !(target ?? tip.target)))

  const byIdAlone = id && !ref && !rect
  if (byIdAlone) {
    const tip = same ?? tips.find((other) => hasId(other, id))
    target = tip ? tip.target : (triggers.find(id) ?? null)
    given.rect = tip?.request.rect
    if (!same) delete given.id
  }
  if (!target && !(given.rect && toRect(given.rect))) return

  // A request that only moves a tip leaves it as it is, unless the target has content of its own.
  const onlyMoves = same && !hasContent(given) && (byIdAlone || !triggers.resolve(target).sender)
  const request = onlyMoves ? { ...same.request, ...given } : given
  const tip = tips.find((other) => other.target === target && (target || other === same))
  return { request, target, tip }
}

/** A hide means the tip at its target, else the one with its id, else all. */
export function matchesHide({ id, target }: HideRequest, tip: Named): boolean {
  if (target) return !!tip.target && tip.target === elementOf(target)
  // A template ref that is `null` means no tip, not all.
  return id === undefined ? target === undefined : hasId(tip, id)
}
