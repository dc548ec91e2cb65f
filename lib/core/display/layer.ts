// What the layers need to know of a tip, to give it its keys and presses.
import { bus } from '../../bus/bus'
import { matches } from '../../dom/tree'
import { INSIDE } from '../../layers/markup'
import { isOutside } from '../../layers/outside'
import type { Layer } from '../../layers/stack'
import { isBlank } from '../../options/content'
import { isMessage } from './holds'
import { hasPopup, isUnderModal } from './rules'
import { hideRequestFor, isLive, isOpen, type Tip } from './tips'

/** Whether a tip's element shows nothing, as when a component in it renders nothing. */
export function isDrawnEmpty(element?: Element): boolean {
  const isEmpty = (part: Element): boolean => !part.firstElementChild && isBlank(part.textContent)
  return [...(element?.children ?? [])].every(isEmpty)
}

export function createLayer(tip: Tip): Layer {
  const { kind } = tip
  return {
    element: () => (isOpen(tip) && !isDrawnEmpty(tip.view.element) ? tip.view.element : undefined),
    isActive: () => isLive(tip) && !isUnderModal(tip),
    // A `show` prop that waits for its target to come into view goes on waiting.
    isPersistent: () =>
      !!(tip.options.persistent || (tip.state === 'waiting' && tip.resolved.controlled)),
    isNested: () => true,
    yieldsKey: () => hasPopup(tip),
    isOutside(path, { type }) {
      if (isMessage(tip)) return false
      // A tooltip would lie over its trigger's context menu.
      if (type === 'contextmenu') return kind === 'tooltip' && isOutside(path, [tip.view.element])
      const isMarked = path.some((node) => matches(node, INSIDE))
      return !isMarked && isOutside(path, [tip.anchor, tip.view.element])
    },
    dismiss(cause) {
      const trigger = cause === 'escape' ? undefined : cause
      // Only the press holds the tip now, so its hide closes it.
      tip.holds = trigger ? [trigger] : []
      bus.emit(`hide::${kind}`, { ...hideRequestFor(tip), trigger })
    },
  }
}
