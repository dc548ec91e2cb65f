import { bus } from '../bus/bus'
import { enqueue } from '../bus/queue'
import { isModal, LIGHT_POPOVER, openModals } from '../dom/layers'
import { hasLayout, isRendered } from '../dom/rendered'
import { ancestors, contains, elementOf } from '../dom/tree'
import { mark } from './aria'
import { close, remove } from './lifecycle'
import { isSeen } from './measure'
import { position } from './position'
import { holdsModal, isCovered, type Tip } from './tip'

/**
 * Outside a modal or a fullscreen element, a tip would be painted on top but inert.
 * Outside a native popover or another library's dialog, a press in the tip would close that.
 */
export function hostOf({ target, element, options }: Tip): Element | null {
  const isLayer = (node: Element): boolean =>
    isModal(node) ||
    node.matches('[aria-modal=true],[role$=dialog]:not([popover]),' + LIGHT_POPOVER)
  const layer =
    (target ? ancestors(target).find(isLayer) : openModals()[0]) ?? document.fullscreenElement
  const container = elementOf(options.container, target)
  const usable =
    container?.isConnected && !container.closest('[inert]') && !contains(element, container)
  return usable && (!layer || contains(layer, container)) ? container : layer
}

/** Brings an open tip up to date with the page. */
export function follow(tip: Tip): void {
  const { kind, target, control, element, host, state } = tip
  if (state !== 'open') return
  if (target ? !isSeen(target) : host && !isRendered(host)) return remove(tip)
  if (kind === 'tooltip' && !tip.options.persistent && isCovered(tip) && !holdsModal(tip)) {
    return close(tip)
  }

  if (target) {
    tip.host = hostOf(tip)
    // A focused control that is disabled or replaced sends no event.
    if (tip.holds.has('focus') && (control!.matches(':disabled') || !control!.isConnected)) {
      bus.emit(`hide::${kind}`, { target, trigger: 'focus' })
    }
    mark(tip)
  }

  // Moving a popover in the DOM closes it.
  if (!element!.showPopover) element!.style.display ||= 'flex'
  else if (element!.isConnected && !element!.matches(':popover-open')) element!.showPopover()
  try {
    position(tip)
  } catch (error) {
    // A `placement` function that throws would do so on every frame.
    remove(tip)
    throw error
  }
}

/**
 * Follows a tip on every frame. One check covers scrolling, resizing, animation, layout shifts
 * and removal, for which the platform has no one event. Returns its undo.
 */
export function startTracking(tip: Tip): () => void {
  const step = (): void => enqueue(() => follow(tip))
  if (hasLayout()) {
    const onFrame = (): void => {
      frame = requestAnimationFrame(onFrame)
      step()
    }
    let frame = requestAnimationFrame(onFrame)
    return () => cancelAnimationFrame(frame)
  }
  // Without layout only the DOM can change, and endless frames would hang a test's fake timers.
  const observer = new MutationObserver((records) => {
    // A test's window empties itself after its globals are gone.
    if (!globalThis.document) return
    if (records.some((record) => !tip.element!.contains(record.target))) step()
  })
  observer.observe(document, { subtree: true, childList: true, attributes: true })
  return () => observer.disconnect()
}
