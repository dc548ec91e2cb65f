import { controlOf } from '../../core/display/aria'
import { openerOf } from '../../core/display/rules'
import { isOpen, tipsAt, type Tip } from '../../core/display/tips'
import { ancestors, contains } from '../../dom/tree'
import { overlap } from '../../geometry/measure'

/** Whether the user's tooltip would lie over a popover that its own control has opened. */
export function coversOwnPopover(tooltip: Tip): boolean {
  const { anchor, view } = tooltip
  const control = openerOf(tooltip)
  if (!control) return false

  function isInTheWay(popover: Tip): boolean {
    // A popover that came with the tooltip, by hover or focus, stands beside it.
    const cameWithTooltip = popover.cause && !popover.holds.includes('click')
    if (cameWithTooltip || !popover.anchor || controlOf(popover) !== control) return false
    // On a wrapper, a tooltip may be about more than the control, so it stays where there is room.
    const isOnWrapper = popover.target !== control && !contains(popover.target, anchor)
    return !isOnWrapper || !view.element || overlap(popover.view.element, view.element)
  }

  const around = ancestors(control).flatMap(tipsAt)
  return around.some((tip) => tip.kind === 'popover' && isOpen(tip) && isInTheWay(tip))
}
