// What the layers need to know of a tip, to give it its keys and presses.
import { bus } from '../../bus/bus'
import { INSIDE } from '../../bus/request'
import type { Layer } from '../../layers/stack'
import { attachedTarget, hideRequestFor, type Tip } from '../tips'
import { focusTrigger } from '../view/focus'
import { isDrawnEmpty } from '../view/parts'
import { dropdownsOf } from '../view/view'
import { isUnderModal } from './facts'

export function createTipLayer(tip: Tip): Layer {
  const { kind, target, view } = tip
  const dropdowns = (): Element[] => dropdownsOf(view)?.list() ?? []

  return {
    element: () => (tip.state === 'open' && !isDrawnEmpty(view.element) ? view.element : undefined),
    isActive: () => tip.state !== 'closing' && !isUnderModal(tip),
    // A `show` prop that waits for its target to come into view goes on waiting.
    isPersistent: () =>
      !!(tip.options.persistent || (tip.state === 'waiting' && tip.resolved.controlled)),
    isNested: () => true,
    yieldsKey: () => dropdowns().length > 0,
    isOutside(path, { type }) {
      // A tooltip would lie over its trigger's context menu.
      if (type === 'contextmenu') return kind === 'tooltip' && !path.includes(view.element!)
      const own = [attachedTarget(tip), view.element, ...dropdowns()]
      return !path.some((node) => own.includes(node) || node.matches(INSIDE))
    },
    dismiss(cause) {
      tip.send('release')
      const trigger = cause === 'escape' ? undefined : cause
      bus.emit(`hide::${kind}`, { ...hideRequestFor(tip), trigger })
    },
    tip: {
      trigger: () => attachedTarget(tip),
      isInteractive: () => !!tip.options.interactive,
      focusTrigger: () => focusTrigger(target!, view.aria!.control(), true),
    },
  }
}
