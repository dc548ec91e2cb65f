import { bus } from '../../bus/bus'
import type { Cause } from '../../bus/options'
import { INSIDE } from '../../bus/request'
import { dropdownsOf } from '../../dom/dropdowns'
import { activeElement } from '../../dom/focus'
import { holdsLightPopover } from '../../dom/layers'
import { logicalAncestors } from '../../dom/logicalTree'
import { afterControl, consume, type Listeners, type PageListeners } from '../../dom/listen'
import { contains, sourceOf } from '../../dom/tree'
import { isUnderModal } from '../life/facts'
import { attachedTarget, hideRequestFor, liveTips, type Tip } from '../tips'

/** What an application may have wired to toggle a tip. */
const CONTROL = 'a,label,button:enabled,input:enabled,[role=button]'

/** The tips that an outside press will dismiss, unless code shows them first. */
export const pendingDismissal = /* @__PURE__ */ new WeakSet<Tip>()

function dismissible(): Tip[] {
  // A `show` prop that waits for its target to come into view goes on waiting.
  const waits = ({ state, resolved }: Tip): unknown => state === 'waiting' && resolved.controlled
  return liveTips().filter((tip) => !tip.options.persistent && !isUnderModal(tip) && !waits(tip))
}

function dismiss(tip: Tip, trigger?: Cause): void {
  tip.send('release')
  pendingDismissal.delete(tip)
  bus.emit(`hide::${tip.kind}`, { ...hideRequestFor(tip), trigger })
}

/** Escape closes the newest tip, and takes back those that are on their way. */
function keydown(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || event.isComposing) return
  const candidates = dismissible()
  const newest = candidates.findLast((tip) => tip.state === 'open')
  for (const tip of candidates) if (tip.state !== 'open') dismiss(tip)
  if (!newest) return
  const { element } = newest.view
  // A list or a menu that the tip has opened is the newer layer.
  if (holdsLightPopover(element) || dropdownsOf(element).length) return

  const take = (): void => {
    consume(event)
    if (!event.repeat) dismiss(newest)
  }
  // A control in the tip has the key first: it may have a list of its own to close.
  if (contains(element, sourceOf(event))) afterControl(event, take)
  else take()
}

/** Escape and outside presses. */
export function dismissalListeners(): PageListeners {
  let cause: Cause = 'click'
  let timer: number | undefined

  function doomOutside(path: Element[]): void {
    const marked = path.some((node) => node.matches(INSIDE))
    for (const tip of dismissible()) {
      const own = [attachedTarget(tip), tip.view.element, ...dropdownsOf(tip.view.element)]
      if (marked || own.some((element) => path.includes(element!))) pendingDismissal.delete(tip)
      else pendingDismissal.add(tip)
    }
  }

  function dismissDoomed(): void {
    for (const tip of liveTips().reverse()) if (pendingDismissal.has(tip)) dismiss(tip, cause)
  }

  function afterHandlers(step: () => void): void {
    clearTimeout(timer)
    timer = setTimeout(step)
  }

  const on: Listeners = {
    keydown,
    pointerdown(event) {
      const onScrollbar = event.clientX >= (document.documentElement.clientWidth || Infinity)
      if (onScrollbar) return
      const path = logicalAncestors(sourceOf(event))
      cause = event.pointerType === 'touch' ? 'touch' : 'click'
      doomOutside(path)
      // Closing before a toggle button's click would make it open the tip again, so that waits.
      if (event.button || !path.some((node) => node.matches(CONTROL))) dismissDoomed()
    },
    click() {
      if (liveTips().some((tip) => pendingDismissal.has(tip))) afterHandlers(dismissDoomed)
    },
    pointercancel: dismissDoomed,
    // A tooltip would lie over its trigger's context menu. A long press sends this event too.
    contextmenu(event) {
      const path = logicalAncestors(sourceOf(event))
      const isInTheWay = ({ kind, view }: Tip): boolean =>
        kind === 'tooltip' && !path.includes(view.element!)
      if (cause !== 'touch') for (const tip of dismissible().filter(isInTheWay)) dismiss(tip, cause)
    },
    // A press in an iframe shows only as the window losing focus to it.
    blur(event) {
      if (sourceOf(event) || !liveTips().length) return
      afterHandlers(() => {
        if (!activeElement()?.matches('iframe')) return
        doomOutside(logicalAncestors(activeElement()))
        dismissDoomed()
      })
    },
  }
  return { on, stop: () => clearTimeout(timer) }
}
