// Which tips a command means.
import type { HideRequest, ShowRequest } from '../../bus/events'
import { hasContent, type Triggers } from '../../bus/request'
import { elementOf } from '../../dom/tree'
import { toRect } from '../../geometry/rect'
import type { Kind } from '../../options/types'
import { isLive, tips, tipsAt, type Tip } from './tips'

interface Match {
  request: ShowRequest
  target: HTMLElement | null
  /** The tip that is there already. */
  tip?: Tip
}

/** The tips that have this id, or whose targets have. */
function tipsWithId(id: string): Tip[] {
  const candidates = new Set([id, elementOf(id)].flatMap(tipsAt))
  return [...candidates].filter((tip) => tip.id === id || tip.target?.id === id)
}

/** For a show or a toggle. Returns nothing if the request has nothing to point at. */
export function matchShow(
  kind: Kind,
  triggers: Triggers,
  { target: ref, ...given }: ShowRequest,
): Match | undefined {
  const { id, rect } = given
  const isMeant = (tip: Tip): boolean =>
    tip.kind === kind && isLive(tip) && tip.anchor === tip.target
  let target = elementOf(ref)
  // Requests with one id are about one tip. So are those with a rect and no id.
  const candidates = (id ? tipsWithId(id) : target ? [] : tipsAt(null)).filter(isMeant)
  const same = candidates.find((tip) => tip.request.id === id)

  const byIdAlone = id && !ref && !rect
  if (byIdAlone) {
    const tip = same ?? candidates[0]
    // A render may have just replaced the target with another element of the same id.
    const isCurrent = tip && tip.target?.isConnected !== false
    target = isCurrent ? tip.target : (triggers.find(kind, id) ?? tip?.target ?? null)
    given.rect = tip?.request.rect
    if (!same) delete given.id
  }
  if (!target && !(given.rect && toRect(given.rect))) return

  // A request that only moves a tip leaves it as it is, unless the target has content of its own.
  const onlyMoves =
    same && !hasContent(given) && (byIdAlone || !triggers.resolve(kind, target).sender)
  const request = onlyMoves ? { ...same.request, ...given } : given
  const there = target ? tipsAt(target).filter(isMeant) : [same]
  return { request, target, tip: there.find((tip) => tip?.target === target) }
}

/** A hide means the tip at its target, else the one with its id, else all. The newest comes first. */
export function matchHide({ id, target, trigger }: HideRequest, kind?: Kind): Tip[] {
  const element = elementOf(target)
  // The user's input is about what an element shows now. Code may mean a tip that has let go of it.
  const isAtElement = ({ anchor }: Tip): boolean => (anchor ? anchor === element : !trigger)
  let meant: Tip[] = []
  if (element) meant = tipsAt(element).filter(isAtElement)
  else if (id !== undefined && !target) meant = tipsWithId(id)
  // A template ref that is `null` means no tip, not all.
  else if (target === undefined) meant = [...tips]
  return meant.filter((tip) => isLive(tip) && (!kind || tip.kind === kind)).reverse()
}
