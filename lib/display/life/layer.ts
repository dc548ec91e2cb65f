// What the layers need to know of a tip, to give it its keys and presses.
import { bus } from '../../bus/bus'
import { tabStops } from '../../dom/tabStops'
import { INSIDE } from '../../layers/markup'
import { isOutside } from '../../layers/outside'
import type { Layer } from '../../layers/stack'
import { ask, hideRequestFor, type Tip } from '../tips'
import { focusTrigger } from '../view/focus'
import { isDrawnEmpty } from '../view/parts'
import { isMessage } from './holds'
import { isUnderModal } from './usage'

export function createTipLayer(tip: Tip): Layer {
  const { kind } = tip
  const drawn = (): HTMLElement | undefined =>
    tip.state === 'open' && !isDrawnEmpty(tip.view.element) ? tip.view.element : undefined

  return {
    element: drawn,
    isActive: () => tip.state !== 'closing' && !isUnderModal(tip),
    // A `show` prop that waits for its target to come into view goes on waiting.
    isPersistent: () =>
      !!(tip.options.persistent || (tip.state === 'waiting' && tip.resolved.controlled)),
    isNested: () => true,
    yieldsKey: () => ask(tip, 'hasPopup'),
    isOutside(path, { type }) {
      if (isMessage(tip.life)) return false
      // A tooltip would lie over its trigger's context menu.
      if (type === 'contextmenu') return kind === 'tooltip' && isOutside(path, [tip.view.element])
      const isMarked = path.some((node) => node.matches(INSIDE))
      return !isMarked && isOutside(path, [tip.anchor, tip.view.element])
    },
    dismiss(cause) {
      tip.send('release')
      const trigger = cause === 'escape' ? undefined : cause
      bus.emit(`hide::${kind}`, { ...hideRequestFor(tip), trigger })
    },
    detour() {
      const element = drawn()
      const { anchor: trigger, options } = tip
      if (!element || !trigger) return
      const stops = options.interactive ? tabStops(element) : []
      return { element, trigger, stops, focusTrigger: () => focusTrigger(tip, true) }
    },
  }
}
