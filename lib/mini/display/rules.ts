// When a tip can be on screen, and which others it takes the place of.
import { controlOf } from '../../common/control'
import { holdsDraft } from '../../common/focus'
import { isVisible } from '../../dom/rendered'
import { contains } from '../../dom/tree'
import { boxOf } from '../../geometry/measure'
import { isExpandedOpener } from '../../layers/dropdowns'
import { isBlank } from '../../options/content'
import type { Cause } from '../../options/types'
import { isMessage, isOpen, type Tip } from './tips'

/** A tip that the user holds gives way to its trigger's own list or menu, and to `disabled`. */
function givesWay(tip: Tip, target: HTMLElement): boolean {
  if (!tip.holds.size || isMessage(tip)) return false
  return tip.options.disabled || isExpandedOpener(controlOf(target))
}

/** Whether a tip has content, and a target that is there to be pointed at. */
export function canShow(tip: Tip): boolean {
  const { target, content } = tip
  if (isBlank(content)) return false
  // A tip at a rect goes with the dialog that it is drawn in.
  if (!target) return !tip.element?.closest('dialog:not([open])')
  return isVisible(boxOf(target)) && !givesWay(tip, target)
}

/** Whether a tip that opens takes another's place. */
export function replaces({ target }: Tip, other: Tip, cause?: Cause): boolean {
  // One under a resting pointer would take this one's place when its delay ended.
  if (other.state === 'delayed') return cause === 'focus' && other.holds.has('hover')
  // A pointer that strays over a neighbour must not cost the user what they have typed.
  const stays = isMessage(other) || (cause === 'hover' && holdsDraft(other))
  return !contains(other.element, target) && !(isOpen(other) && stays)
}
