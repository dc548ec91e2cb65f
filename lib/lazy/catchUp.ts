// Picks from the backlog what still counts: the commands, and what the user is doing now.
import { LAYER } from '../layers/markup'
import type { Entry, InputEntry } from './backlog'

const isInput = (entry: Entry): entry is InputEntry => 'event' in entry
const isAction = ({ event }: InputEntry): boolean => /^(pointerdown|keydown)$/.test(event.type)

function overtakes(later: InputEntry, entry: InputEntry): boolean {
  const [type, laterType] = [entry.event.type, later.event.type]
  if ((later.event as KeyboardEvent).key === 'Escape') return true
  // Each click on one control counts, as the second undoes the first.
  if (type === 'click') return isAction(later) && !later.path.includes(entry.path[0])
  return laterType === type || (type === 'focusin' && laterType === 'pointerdown')
}

/** Whether a dialog or a menu has placed this focus as it opened, or given it back as it closed. */
function changesLayer(entry: InputEntry, inputs: InputEntry[]): boolean {
  const layerOf = (focus?: InputEntry): unknown =>
    focus?.path.find((node) => node instanceof Element && node.matches(LAYER))
  const focuses = inputs.filter(({ event }) => event.type === 'focusin')
  return entry === focuses.at(-1) && layerOf(entry) !== layerOf(focuses.at(-2))
}

/** A popover that code has asked for must not take focus from what the user has gone on to. */
function withoutAutoFocus(entry: Entry): Entry {
  if (isInput(entry) || !/^(show|toggle)::popover/.test(entry.command)) return entry
  const { payload } = entry
  const request = typeof payload === 'string' ? { id: payload } : payload
  return request ? { ...entry, payload: { ...request, autoFocus: false } } : entry
}

export function stillCurrent(all: Entry[]): Entry[] {
  // Moves come by the thousand, and only the last one counts.
  const isMove = (entry: Entry): boolean => isInput(entry) && entry.event.type === 'pointermove'
  const lastMove = all.findLast(isMove)
  const backlog = all.filter((entry) => entry === lastMove || !isMove(entry))
  const inputs = backlog.filter(isInput)
  return backlog.flatMap((entry, index) => {
    const later = backlog.slice(index + 1).filter(isInput)
    if (!isInput(entry)) return later.some(isAction) ? withoutAutoFocus(entry) : entry
    const isOver = later.some((other) => overtakes(other, entry)) || changesLayer(entry, inputs)
    return isOver ? [] : entry
  })
}
