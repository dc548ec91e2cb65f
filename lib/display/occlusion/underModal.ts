// The top layer is over every `z-index`, so a tip that stays open leaves it while a modal is over its target.
import { belongsTo } from '../../dom/logicalTree'
import { hasLayout, isRendered } from '../../dom/rendered'
import { boxOf } from '../../geometry/measure'
import { isInFront } from '../../layers/overlays'

/** Whether the tip would be painted over a modal, ours or another library's, that covers its target. */
export function coversModal(element: Element, target: Element): boolean {
  if (!hasLayout() || isInFront(boxOf(target))) return false
  // A native modal is over a tip that was shown before it.
  const selector = element.matches(':popover-open')
    ? '[aria-modal]:not(:modal)'
    : '[aria-modal],:modal'
  return [...document.querySelectorAll(selector)].some(
    (modal) => isRendered(modal) && !belongsTo(modal, target) && !belongsTo(element, modal),
  )
}
