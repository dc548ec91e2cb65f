// A tooltip lies over its list but is not in it, so the browser would not scroll that list.
import type { Feature } from '../../core/feature'
import { listen } from '../../dom/listen'
import { scrolls } from '../../dom/rendered'
import { ancestors, contains, sourceOf } from '../../dom/tree'

/** Unless the tooltip has something to scroll, this gives the wheel to its target. */
function passWheel(event: WheelEvent, tip: Element, target: Element): void {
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

export const wheel: Feature = {
  tip: ({ kind, target }) => ({
    mount(element) {
      if (kind !== 'tooltip' || !target) return
      const wheel = (event: WheelEvent): void => passWheel(event, element, target)
      // Only once the pointer is there, as such a listener makes the browser paint again.
      listen({ pointerover: () => listen({ wheel }, element, false) }, element)
    },
  }),
}
