// Focus in a tip: how it gets there, stays there, and goes back.
import { onScopeDispose } from 'vue'
import { hadFocus, type Usage } from '../../common/focus'
import { activeElement, focusInPlace } from '../../dom/focus'
import { listen } from '../../dom/listen'
import { belongsTo } from '../../dom/logicalTree'
import { focusFirst, tabStops, takeOutOfTabOrder } from '../../dom/tabStops'
import type { Tip } from '../tips'
import type { View } from './view'

/** Only a tip that a click or code has just opened may take focus. */
export function mayTakeFocus({ life, view }: Pick<Tip, 'life' | 'view'>): boolean {
  return !view.leavesFocus && (!life.cause || life.holds.includes('click'))
}

/** Notes if the user types or moves focus while a tip is on its way. Call it in the tip's scope. */
export function leaveFocusIfMoved(tip: Pick<Tip, 'state' | 'view'>): void {
  function note(): void {
    if (tip.state !== 'open') tip.view.leavesFocus = true
  }
  onScopeDispose(listen({ focusin: note, input: note }))
}

/** With `last`, focus goes to the trigger's last stop, from which Tab moves on past it. */
export function focusTrigger(
  { target: own, sender, view }: Pick<Tip, 'target' | 'sender' | 'view'>,
  last?: boolean,
): void {
  const control = view.aria?.control()
  if (!own || !control) return
  // The next Tab should start in the list, also when the row has gone.
  const target = (!own.isConnected && sender?.root?.()) || own
  if (last && focusFirst(tabStops(target, true), true)) return
  const element = control.isConnected ? control : target
  // Even where focus cannot stay, the next Tab starts from here.
  const undo = element.tabIndex < 0 && takeOutOfTabOrder(element)
  focusInPlace(element)
  if (!undo) return
  // Firefox would forget the place, so what stands in for a removed control keeps focus.
  const standsIn = element !== control && activeElement() === element
  if (standsIn) element.addEventListener('blur', undo, { once: true })
  else undo()
}

/** Unlike `hasFocus`, this counts the dropdowns and modals that a tip has opened. */
export function holdsFocus({ element }: Usage): boolean {
  return belongsTo(element, activeElement())
}

export function ownsFocus(usage: Usage): boolean {
  return holdsFocus(usage) || hadFocus(usage)
}

/** Returns whether focus is placed for good. While the content loads, the tip itself holds it. */
export function focusContent(element: HTMLElement, { focused }: View, isLoading: boolean): boolean {
  // The user may have left it meanwhile.
  if (!focused || activeElement() === element) {
    const wanted = element.querySelector<HTMLElement>('[autofocus]:not(:disabled)')
    focusFirst([wanted, ...tabStops(element), element], true)
  }
  return !isLoading || activeElement() !== element
}
