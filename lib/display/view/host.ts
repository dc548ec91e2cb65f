import type { ElementRef } from '../../bus/options'
import { isModal, LIGHT_POPOVER, openModals } from '../../dom/layers'
import { ancestors, contains, elementOf } from '../../dom/tree'

/** Another library's dialog, or the box just inside it in which it traps focus. */
const FOREIGN_DIALOG =
  '[aria-modal=true],[role$=dialog]:not([popover]),[aria-modal=true]:not(dialog)>div[tabindex]:only-child'

function isLayer(node: Element): boolean {
  return isModal(node) || node.matches(`${FOREIGN_DIALOG},${LIGHT_POPOVER}`)
}

/**
 * What to draw a tip under, if not the display.
 * Outside a modal or a fullscreen element, a tip would be painted on top but inert.
 * Outside a native popover or another library's dialog, a press in the tip would close that.
 */
export function hostOf(target: Element | null, asked?: ElementRef, tip?: Element): Element | null {
  const layer =
    (target ? ancestors(target).find(isLayer) : openModals()[0]) ?? document.fullscreenElement
  const container = elementOf(asked, target)
  const usable =
    container?.isConnected && !container.closest('[inert]') && !contains(tip, container)
  return usable && (!layer || contains(layer, container)) ? container : layer
}
