// A list may reuse a tip's target for another row. What the user has typed stays with the old one.
import { descendants } from '../../dom/tree'
import { rowOf, textOf } from './targetData'
import type { Tip } from './tips'

/** Tells rows apart by attributes such as `data-id`, or else by all that they show. */
function keyOf(target: HTMLElement): string {
  const row = rowOf(target)
  const data = Object.entries({ ...row.dataset, ...target.dataset })
  const ids = data.filter(([name]) => /(id|key)$/i.test(name))
  return String(ids.length ? ids : [data, textOf(row)])
}

/**
 * Call it as the user types. Without `getItem`, a `selector` trigger's slot knows its row only by
 * its `target`. So the tip keeps a copy of that, in a copy of its row, to give to the slot later.
 */
export function copyTarget({ anchor, sender, options, view }: Tip): void {
  if (!anchor || !sender?.selector || options.getItem || view.targetCopy) return
  const row = rowOf(anchor)
  // In another document the copy loads no pictures and runs no custom elements.
  const copy = new Document().importNode(row, true)
  view.targetCopy = descendants(copy)[descendants(row).indexOf(anchor)]
}

/** Whether the user has typed in a tip that knows its row. */
export function hasRowDraft({ view, resolved }: Tip): boolean {
  return !!(view.typedIn && (view.targetCopy || resolved.row))
}

export function hasLostRow({ anchor, resolved, view: { targetCopy } }: Tip): boolean {
  if (!targetCopy) return !!resolved.isFinal
  return !anchor?.isConnected || keyOf(anchor) !== keyOf(targetCopy)
}

/** For the sake of what the user has typed, a tip lets go of its target and stays where it is. */
export function detach(tip: Tip): void {
  tip.anchor = null
  clearTimeout(tip.timer?.id)
  tip.timer = undefined
  tip.holds = []
}
