import type { ElementRef } from '../bus/options'
import { guard } from '../bus/warn'
import { activeElement, tabLeaves, tabStops } from '../dom/focus'
import { contains, elementOf } from '../dom/tree'

/** Focus goes to `[autofocus]`, else the dialog. Focus already inside is left alone. */
export function focusInside(dialog: HTMLElement): void {
  if (activeElement() === dialog || !contains(dialog, activeElement())) {
    for (const element of [...dialog.querySelectorAll<HTMLElement>('[autofocus]'), dialog]) {
      element.focus()
      if (activeElement() === element) return
    }
  }
}

/** A native modal lets Tab out to the browser's own controls. This wraps it instead. */
export function wrapTab(dialog: HTMLElement, event: KeyboardEvent): void {
  if (contains(dialog, activeElement()) && !tabLeaves(dialog, event.shiftKey)) return
  event.preventDefault()
  tabStops(dialog)
    .at(event.shiftKey ? -1 : 0)
    ?.focus()
}

/** An opener, then the control of the card or menu that it is in: that may be gone by the close. */
export function withFallback(opener?: ElementRef): (ElementRef | undefined)[] {
  const popup = elementOf(opener)?.closest('[popover][id],[role=menu][id]')
  if (!popup) return [opener]
  const root = popup.getRootNode() as Document
  const id = JSON.stringify(popup.id)
  return [opener, root.querySelector(`[aria-controls~=${id}],[aria-describedby~=${id}]`)]
}

/** Gives focus to the first candidate that takes it. A string is a selector or an id. */
export function returnFocusTo(candidates: (ElementRef | undefined)[]): void {
  candidates.some((candidate) => {
    const found =
      elementOf(candidate) ??
      (candidate &&
        typeof candidate === 'string' &&
        guard(() => document.querySelector<HTMLElement>(candidate)))
    if (!found || found === document.body) return
    found.focus()
    // A component's root may only wrap its control.
    if (activeElement() !== found) tabStops(found)[0]?.focus()
    return contains(found, activeElement())
  })
}
