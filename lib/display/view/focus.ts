// Focus in a tip: how it gets there, stays there, and goes back.
import { bus } from '../../bus/bus'
import { activeElement, hasFocus } from '../../dom/focus'
import { isUsable, tabStops, takeOutOfTabOrder } from '../../dom/tab'
import type { Tip } from '../tips'
import type { View } from './view'

/** With `last`, focus goes to the trigger's last stop, from which Tab moves on past it. */
export function focusTrigger({ target, view }: Tip, last = false): void {
  const control = view.marks!.control()
  const element = (last && tabStops(target!).at(-1)) || (control.isConnected ? control : target!)
  // Even where focus cannot stay, the next Tab starts from here.
  const undo = element.tabIndex < 0 && takeOutOfTabOrder(element)
  element.focus({ preventScroll: true })
  if (undo) undo()
}

/** Whether focus is in a tip, or was until its control was removed. */
export function hadFocus({ element, focused }: View): boolean {
  return hasFocus(element) || (focused?.isConnected === false && activeElement() === document.body)
}

function takesFocus({ kind, options, life }: Tip): boolean {
  const askedFor = !life.cause || life.holds.includes('click')
  return kind === 'popover' && !!options.autoFocus && askedFor
}

export interface FocusKeeper {
  onFocusin(): void
  /** Call it whenever the page may have changed. */
  update(element: HTMLElement): void
}

export function createFocusKeeper(tip: Tip): FocusKeeper {
  const { kind, target, view, parts } = tip
  let placed = false

  function place(element: HTMLElement): void {
    // While its content loads, the tip itself holds focus. The user may leave it meanwhile.
    if (!view.focused || activeElement() === element) {
      const wanted = element.querySelector<HTMLElement>('[autofocus]:not(:disabled)')
      for (const control of [wanted, tabStops(element)[0], element]) {
        control?.focus({ preventScroll: true })
        if (hasFocus(control)) break
      }
    }
    placed = !parts.loading || activeElement() !== element
  }

  function update(element: HTMLElement): void {
    if (!placed && takesFocus(tip)) place(element)

    // A control that is removed, hidden or disabled loses focus without an event.
    const { focused } = view
    const active = activeElement()
    const dropped = active === focused || active === document.body
    const lostFocus = dropped && focused && !isUsable(focused)
    if (lostFocus) element.focus({ preventScroll: true })
    else if (!hasFocus(element) && !dropped) view.focused = null

    const control = view.marks?.control()
    const isDead = control && (control.matches(':disabled') || !control.isConnected)
    if (isDead && tip.life.holds.includes('focus')) {
      bus.emit(`hide::${kind}`, { target, trigger: 'focus' })
    }
  }

  return { onFocusin: () => (view.focused = activeElement()), update }
}
