import type { ElementRef } from '../../bus/options'
import { ancestors, contains, elementOf } from '../../dom/tree'
import { FOCUS_TRAP, LIGHT_POPOVER } from '../../layers/markup'
import { isModal, openModals } from '../../layers/topLayer'

function isLayer(node: Element): boolean {
  return isModal(node) || node.matches(`${FOCUS_TRAP},${LIGHT_POPOVER}`)
}

/**
 * What to draw a tip under, if not the display.
 * Outside a modal or a fullscreen element, a tip would be painted on top but inert.
 * Outside a native popover or another library's dialog, a press in the tip would close that.
 */
export function hostOf(target: Element | null, asked?: ElementRef, tip?: Element): Element | null {
  const { fullscreenElement: screen, body } = document
  const layer =
    (target ? ancestors(target).find(isLayer) : openModals()[0]) ??
    (screen?.contains(body) ? null : screen)
  const container = elementOf(asked, target)
  const usable =
    container?.isConnected && !container.closest('[inert]') && !contains(tip, container)
  return usable && (!layer || contains(layer, container)) ? container : layer
}
