// Picks from the backlog what still counts: commands that are not over, and what the user is doing now.
import type { ShowRequest } from '../bus/events'
import { asRequest } from '../bus/request'
import { matches } from '../dom/tree'
import { LAYER } from '../layers/markup'
import { delayOf, durationOf } from '../options/timing'
import type { CommandEntry, Entry, InputEntry } from './backlog'

const isInput = (entry: Entry): entry is InputEntry => 'event' in entry
const isAction = ({ event }: InputEntry): boolean => /^(pointerdown|keydown)$/.test(event.type)

/** Whether later input makes an event pointless to replay. */
function supersedes(later: InputEntry, entry: InputEntry): boolean {
  const [type, laterType] = [entry.event.type, later.event.type]
  if ('key' in later.event && later.event.key === 'Escape') return true
  // Each click on one control counts, as the second undoes the first.
  if (type === 'click') return isAction(later) && !later.path.includes(entry.path[0])
  return laterType === type || (type === 'focusin' && laterType === 'pointerdown')
}

/** Whether a dialog or a menu has placed this focus as it opened, or given it back as it closed. */
function changesLayer(entry: InputEntry, inputs: InputEntry[]): boolean {
  const layerOf = (focus?: InputEntry): EventTarget | undefined =>
    focus?.path.find((node) => node instanceof Element && matches(node, LAYER))
  const focuses = inputs.filter(({ event }) => event.type === 'focusin')
  return entry === focuses.at(-1) && layerOf(entry) !== layerOf(focuses.at(-2))
}

/** The request of a show or a toggle, unless it is for all tips. */
function requestOf(entry: Entry): ShowRequest | undefined {
  if (isInput(entry) || !entry.payload || !/^(show|toggle)/.test(entry.command)) return
  return asRequest<ShowRequest>(entry.payload)
}

function isExpiredMessage(entry: Entry): entry is CommandEntry {
  const request = requestOf(entry) ?? {}
  const duration = durationOf(request)
  const endsAt = entry.time + (delayOf('show', request.delay) ?? 0) + duration
  return duration > 0 && endsAt <= Date.now()
}

/** Whether a message would have taken the place of an earlier request, as "Saved" does of "Saving". */
function replaces(message: CommandEntry, earlier: Entry): boolean {
  const [request, other] = [requestOf(message), requestOf(earlier)]
  if (!request || !other || isInput(earlier)) return false
  const isSameKind = message.command.endsWith('tooltip') === earlier.command.endsWith('tooltip')
  if (!isSameKind) return false
  return request.id ? request.id === other.id : !other.id && request.target === other.target
}

function withoutExpiredMessages(entries: Entry[]): Entry[] {
  let kept: Entry[] = []
  for (const entry of entries) {
    if (isExpiredMessage(entry)) kept = kept.filter((earlier) => !replaces(entry, earlier))
    else kept.push(entry)
  }
  return kept
}

/** A popover that code has asked for must not take focus from what the user has gone on to. */
function withoutAutoFocus(entry: CommandEntry): Entry {
  const request = requestOf(entry)
  const asksForPopover = request && entry.command.endsWith('popover')
  return asksForPopover ? { ...entry, payload: { ...request, autoFocus: false } } : entry
}

export function stillCurrent(all: Entry[]): Entry[] {
  // Moves come by the thousand, and only the last one counts.
  const isMove = (entry: Entry): boolean => isInput(entry) && entry.event.type === 'pointermove'
  const lastMove = all.findLast(isMove)
  const backlog = withoutExpiredMessages(
    all.filter((entry) => entry === lastMove || !isMove(entry)),
  )
  const inputs = backlog.filter(isInput)
  return backlog.flatMap((entry, index) => {
    const later = backlog.slice(index + 1).filter(isInput)
    if (!isInput(entry)) return later.some(isAction) ? withoutAutoFocus(entry) : entry
    const isOver = later.some((other) => supersedes(other, entry)) || changesLayer(entry, inputs)
    return isOver ? [] : entry
  })
}
