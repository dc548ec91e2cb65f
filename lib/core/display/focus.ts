// Focus in a tip: whether it may take it, how it keeps it, and where it goes back to.
import { onScopeDispose } from 'vue'
import { bus } from '../../bus/bus'
import { activeElement, focusInPlace } from '../../dom/focus'
import { listen } from '../../dom/listen'
import { belongsTo } from '../../dom/logicalTree'
import { isUsable, takeOutOfTabOrder } from '../../dom/tabStops'
import { matches } from '../../dom/tree'
import { controlOf } from './aria'
import { isOpen, type Tip } from './tips'

/** Only a tip that a click or code has just opened may take focus. */
export function mayTakeFocus({ view, cause, holds }: Tip): boolean {
  return !view.leavesFocus && (!cause || holds.includes('click'))
}

/** Notes if the user types or moves focus while a tip is on its way, until the current scope ends. */
export function leaveFocusIfMoved(tip: Tip): void {
  function note(): void {
    if (!isOpen(tip)) tip.view.leavesFocus = true
  }
  onScopeDispose(listen({ focusin: note, input: note }))
}

/** Unlike `hasFocus`, this counts the dropdowns and modals that a tip has opened. */
export function holdsFocus({ view }: Tip): boolean {
  return belongsTo(view.element, activeElement())
}

/** Whether focus is in a tip, or was until its control or its dropdown was removed. */
export function ownsFocus(tip: Tip): boolean {
  return holdsFocus(tip) || (!!tip.view.focused && activeElement() === document.body)
}

export function focusTrigger(tip: Tip): void {
  const { target, sender } = tip
  if (!target) return
  const control = controlOf(tip)
  // The next Tab should start in the list, also when the row has gone.
  const element = [control, target, sender?.element].find((each) => each?.isConnected) ?? target
  // Even where focus cannot stay, the next Tab starts from here.
  const undo = element.tabIndex < 0 && takeOutOfTabOrder(element)
  focusInPlace(element)
  if (!undo) return
  // Firefox would forget the place, so what stands in for a removed control keeps focus.
  const standsIn = element !== control && activeElement() === element
  if (standsIn) element.addEventListener('blur', undo, { once: true })
  else undo()
}

/** A control that is removed, hidden or disabled loses focus without an event. */
export function updateFocus(tip: Tip): void {
  const { kind, target, view } = tip
  const { focused, control } = view
  if (!ownsFocus(tip)) view.focused = null
  else if (focused && !isUsable(focused) && [focused, document.body].includes(activeElement()!)) {
    focusInPlace(view.element)
  }

  const isDead = matches(control, ':disabled') || control?.isConnected === false
  if (isDead && tip.holds.includes('focus')) bus.emit(`hide::${kind}`, { target, trigger: 'focus' })
}
