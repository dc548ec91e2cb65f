// What lies over a tip's target: a fixed header, a fullscreen element, a modal.
import type { TipHooks } from '../../../core/display/hooks'
import { isPinned } from '../../../core/display/rules'
import type { Tip } from '../../../core/display/tips'
import type { Feature } from '../../../core/feature'
import { belongsTo } from '../../../dom/logicalTree'
import { hasLayout, isRendered } from '../../../dom/rendered'
import { matches } from '../../../dom/tree'
import { boxOf } from '../../../geometry/measure'
import { isInFront } from '../../../layers/overlays'
import { lower } from '../../../layers/topLayer'
import { isBehindFullscreen, isCovered } from './covered'

/** Whether the tip would be painted over a modal, ours or another library's, that covers its target. */
function coversModal(element: Element, target: Element): boolean {
  // A native modal is over a tip that was shown before it.
  const selector = matches(element, ':popover-open')
    ? '[aria-modal]:not(:modal)'
    : '[aria-modal],:modal'
  const isOverTarget = (modal: Element): boolean =>
    isRendered(modal) && !belongsTo(modal, target) && !belongsTo(element, modal)
  return [...document.querySelectorAll(selector)].some(isOverTarget) && !isInFront(boxOf(target))
}

function watchCovers(tip: Tip): TipHooks {
  let isLowered = false
  return {
    isCovered() {
      const box = boxOf(tip.anchor!)
      // Nothing can be over a target that the pointer is on, which avoids the hit tests.
      return (
        hasLayout() && (isBehindFullscreen(box) || (!tip.holds.includes('hover') && isCovered(box)))
      )
    },
    // The top layer is over every `z-index`, so a tip that stays open leaves it for a modal.
    update() {
      const { anchor, view } = tip
      const element = hasLayout() && isPinned(tip) && view.element
      isLowered = !!(element && anchor && coversModal(element, anchor))
      if (isLowered) lower(view.element!, 0)
    },
    isLowered: () => isLowered,
  }
}

export const occlusion: Feature = { tip: watchCovers }
