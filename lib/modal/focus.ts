import type { ElementRef } from '../bus/options'
import { guard } from '../bus/warn'
import { activeElement } from '../dom/focus'
import { listen } from '../dom/listen'
import { catchTab, tabStops } from '../dom/tab'
import { contains, elementOf, sourceOf } from '../dom/tree'

/** Focus goes to `[autofocus]`, else the `autoFocusButton`, else the dialog. Focus already inside is left alone. */
export function focusInside(dialog: HTMLElement): void {
  if (activeElement() === dialog || !contains(dialog, activeElement())) {
    const marked = ['[autofocus]', '[data-autofocus]'].flatMap((selector) => [
      ...dialog.querySelectorAll<HTMLElement>(selector),
    ])
    for (const element of [...marked, dialog]) {
      element.focus()
      if (activeElement() === element) return
    }
  }
}

/** Outside the top layer the page is not inert, so this brings back focus that strays there. */
export function keepFocus(
  dialog: HTMLElement,
  mayHaveFocus: (element: Element) => boolean,
): (() => void)[] {
  let last = dialog
  let returning = false

  function focusin(event: FocusEvent): void {
    const element = sourceOf(event)!
    if (contains(dialog, element)) return void (last = element)
    // Another focus trap may answer by taking focus again, and neither would ever stop.
    if (returning || mayHaveFocus(element)) return
    returning = true
    last.focus()
    focusInside(dialog)
    returning = false
  }

  // A move inside one shadow root sends no event to the document.
  return [document, dialog.getRootNode()].map((root) => listen({ focusin }, root))
}

/** A positive `tabindex` comes before all the rest. */
function inTabOrder(dialog: HTMLElement): HTMLElement[] {
  const rank = ({ tabIndex }: HTMLElement): number => (tabIndex > 0 ? tabIndex : 2 ** 15)
  return tabStops(dialog).sort((a, b) => rank(a) - rank(b))
}

/**
 * A native modal lets Tab out to the browser's own controls. This wraps it instead.
 * `toasts` are stops outside the dialog, which come between its last stop and its first.
 */
export function wrapTab(dialog: HTMLElement, event: KeyboardEvent, toasts: HTMLElement[]): void {
  const backwards = event.shiftKey
  const active = activeElement()!
  const [stops, outer] = [inTabOrder(dialog), toasts].map((list) =>
    backwards ? list.reverse() : list,
  )
  const round = [...outer, ...stops, dialog]
  // A key that a script sends moves no focus, so there is no move to catch.
  const atEnd = (backwards && active === dialog) || (!event.isTrusted && active === stops.at(-1))

  if (contains(dialog, active) && !atEnd) {
    catchTab(dialog, backwards, () => round[0].focus()).tabIndex = backwards ? 1 : 0
  } else {
    event.preventDefault()
    round[outer.indexOf(active) + 1].focus()
  }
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
