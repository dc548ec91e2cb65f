import { scrolls } from '../../dom/rendered'
import { ancestors, contains, sourceOf } from '../../dom/tree'

/**
 * A tooltip lies over its list but is not in it, so the browser would not scroll that.
 * Unless the tooltip has something to scroll, this gives the wheel to its target.
 */
export function passWheel(event: WheelEvent, tip: Element, target: Element): void {
  // Firefox gives pixels only if these are read before `deltaMode`.
  const { deltaX, deltaY, shiftKey, ctrlKey } = event
  const scrollsInTip = ancestors(sourceOf(event)).some((box) => contains(tip, box) && scrolls(box))
  if (ctrlKey || scrollsInTip || event.defaultPrevented) return

  function scroll(box: Element): boolean {
    const before = box.scrollLeft + box.scrollTop
    const [left, top] = shiftKey ? [deltaX || deltaY, 0] : [deltaX, deltaY]
    box.scrollBy({ left, top, behavior: 'instant' })
    return box.scrollLeft + box.scrollTop !== before
  }

  event.stopPropagation()
  // Some grids scroll by script. A copy of the event scrolls nothing by itself.
  const isHandled = !target.dispatchEvent(new WheelEvent('wheel', event))
  if (isHandled || ancestors(target).filter(scrolls).some(scroll)) event.preventDefault()
}
