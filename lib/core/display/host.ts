// Where a tip is drawn: under which element, and in which layer.
import { activeElement, focusInPlace } from '../../dom/focus'
import { belongsTo } from '../../dom/logicalTree'
import { isRendered } from '../../dom/rendered'
import { ancestors, contains, matches, rootOf } from '../../dom/tree'
import { boxOf } from '../../geometry/measure'
import { FOCUS_TRAP, LIGHT_POPOVER } from '../../layers/markup'
import { isInFront } from '../../layers/overlays'
import { isModal, lower, openModals } from '../../layers/topLayer'
import { warnOfHiddenTip } from '../warnings/tips'
import { controlOf } from './aria'
import { mayTakeFocus } from './focus'
import { isPinned } from './rules'
import { ask, isOpen, type Tip } from './tips'

function isLayer(node: Element): boolean {
  return isModal(node) || matches(node, `${FOCUS_TRAP},${LIGHT_POPOVER}`)
}

/**
 * What to draw a tip under, if not the display.
 * Outside a modal or a fullscreen element, a tip would be painted on top but inert.
 * Outside a native popover or another library's dialog, a press in the tip would close that.
 */
export function hostOf({ target, view: { container } }: Tip): Element | null {
  const { fullscreenElement: screen, body } = document
  const layer =
    (target ? ancestors(target).find(isLayer) : openModals()[0]) ??
    (screen?.contains(body) ? null : screen)
  return container && (!layer || contains(layer, container)) ? container : layer
}

/** Where each tip's element goes when it has no host: beside the display, unless that is hidden. */
const homes = /* @__PURE__ */ new WeakMap<Element, ParentNode | null>()

function moveToHost(tip: Tip, element: HTMLElement): void {
  const isNew = !homes.has(element)
  if (isNew) homes.set(element, element.parentNode)
  // A tip with no anchor stays where it was first drawn.
  if (isNew || tip.anchor) tip.view.host = hostOf(tip)
  const parent = tip.view.host ?? homes.get(element)
  if (parent !== element.parentNode) parent?.append(element)
}

/** Whether a tip would be painted over a modal, ours or another library's, that covers its target. */
function coversModal({ anchor }: Tip, element: Element): boolean {
  // A native modal is over a tip that was shown before it.
  const isOnTop = matches(element, ':popover-open')
  const modals = document.querySelectorAll(
    isOnTop ? '[aria-modal]:not(:modal)' : '[aria-modal],:modal',
  )
  const isOverTarget = (modal: Element): boolean =>
    isRendered(modal) && !belongsTo(modal, anchor) && !belongsTo(element, modal)
  return !!anchor && [...modals].some(isOverTarget) && !isInFront(boxOf(anchor))
}

function showPopover(tip: Tip, element: HTMLElement): void {
  // The browser leads Tab from the source through the tip's controls. A source costs it a layout.
  const control = tip.anchor && typeof tip.options.content !== 'string' && controlOf(tip)
  const isSource = control instanceof HTMLElement && control.tabIndex >= 0
  if (element.isConnected) element.showPopover(isSource ? { source: control } : {})
}

/** Puts a tip in the top layer, unless it is making way for a dropdown or a modal. */
export function putOnScreen(tip: Tip, element: HTMLElement): void {
  const { focused } = tip.view
  const active = activeElement()
  moveToHost(tip, element)
  // jsdom hides a popover, and cannot show one.
  if (!element.showPopover) return void (element.style.display ||= 'flex')
  // The top layer is over every `z-index`, so a tip that stays open leaves it for a modal.
  if (isPinned(tip) && coversModal(tip, element)) return lower(element, 0)
  // Moving a popover in the DOM closes it.
  if (ask(tip, 'isLowered') || matches(element, ':popover-open')) return

  // Browsers focus an `[autofocus]` control now or in the next frame, unless it is inert.
  if (!focused && !mayTakeFocus(tip) && element.querySelector('[autofocus]')) {
    element.inert = true
    requestAnimationFrame(() => (element.inert = !isOpen(tip)))
  }
  showPopover(tip, element)
  if (element.checkVisibility?.() === false) {
    if (process.env.NODE_ENV !== 'production') warnOfHiddenTip(tip)
    // The display may be in another application of the page, which is hidden.
    homes.set(element, rootOf(tip.target ?? document.body))
    moveToHost(tip, element)
    showPopover(tip, element)
  }
  if (focused) focusInPlace(active)
}
