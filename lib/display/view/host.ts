// Where a tip is drawn: under which element, and in which layer.
import { activeElement, focusInPlace } from '../../dom/focus'
import { ancestors, contains, elementNear } from '../../dom/tree'
import { FOCUS_TRAP, LIGHT_POPOVER } from '../../layers/markup'
import { isModal, lower, openModals } from '../../layers/topLayer'
import type { ElementRef } from '../../options/types'
import { isPinned, type Pinnable } from '../life/usage'
import { coversModal } from '../occlusion/underModal'
import type { Tip } from '../tips'
import { mayTakeFocus } from './focus'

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
  const container = elementNear(asked, target)
  const usable =
    container?.isConnected && !container.closest('[inert]') && !contains(tip, container)
  return usable && (!layer || contains(layer, container)) ? container : layer
}

/** Puts a tip in the top layer, unless it is making way for a dropdown or a modal. */
export function putOnScreen(
  tip: Pinnable & Pick<Tip, 'view' | 'state'>,
  element: HTMLElement,
): void {
  const { isLowered, focused } = tip.view
  if (tip.anchor) tip.view.host = hostOf(tip.anchor, tip.options.container, element)
  if (!element.showPopover) {
    element.style.display ||= 'flex'
    return
  }
  if (tip.anchor && isPinned(tip) && coversModal(element, tip.anchor)) return lower(element, 0)
  // Moving a popover in the DOM closes it.
  const needsShowing = !isLowered && element.isConnected && !element.matches(':popover-open')
  if (!needsShowing) return

  // Browsers focus an `[autofocus]` control now or in the next frame, unless it is inert.
  if (!focused && !mayTakeFocus(tip) && element.querySelector('[autofocus]')) {
    element.inert = true
    requestAnimationFrame(() => (element.inert = tip.state !== 'open'))
  }
  const active = activeElement()
  element.showPopover()
  if (focused) focusInPlace(active)
}
