// Focus in a modal: where it goes first, how it is kept inside, and where it goes back to.
import { activeElement } from '../dom/focus'
import { listen } from '../dom/listen'
import { focusFirst, hasPositiveTabindex, stopsAhead, tabStops } from '../dom/tabStops'
import { closest, contains, rootOf, sourceOf } from '../dom/tree'
import { NAMED_POPUP } from './markup'
import { catchTab } from './sentinel'

/** Focus goes to `[autofocus]`, else the `autoFocusButton`, else the dialog, unless it is inside. */
export function focusInside(dialog: HTMLElement): void {
  if (activeElement() !== dialog && contains(dialog, activeElement())) return
  const marked = ['[autofocus]', '[data-autofocus]'].flatMap((selector) => [
    ...dialog.querySelectorAll<HTMLElement>(selector),
  ])
  focusFirst([...marked, dialog])
}

/** Outside the top layer the page is not inert, so this brings back focus that strays there. */
export function trapFocus(
  dialog: HTMLElement,
  mayHaveFocus: (element?: Element) => boolean,
): (() => void)[] {
  let last = dialog
  let returning = false

  function focusin(event: FocusEvent): void {
    const element = sourceOf(event)
    if (element && contains(dialog, element)) last = element
    // Another focus trap may answer by taking focus again, and neither would ever stop.
    else if (!returning && !mayHaveFocus(element)) bringBack()
  }

  function bringBack(): void {
    returning = true
    last.focus()
    focusInside(dialog)
    returning = false
  }

  // A move inside one shadow root sends no event to the document.
  return [document, dialog.getRootNode()].map((root) => listen({ focusin }, root))
}

/**
 * A native modal lets Tab out to the browser's own controls. This wraps it instead.
 * `toasts` are stops outside the dialog, which come between its last stop and its first.
 */
export function wrapTab(dialog: HTMLElement, event: KeyboardEvent, toasts: HTMLElement[]): void {
  const backwards = event.shiftKey
  const active = activeElement() ?? dialog
  if (backwards) toasts.reverse()
  const stops = tabStops(dialog, backwards)
  const round = [...toasts, ...stops, dialog]

  const isInside = contains(dialog, active)
  const ahead = isInside ? stopsAhead(dialog, backwards) : round.slice(toasts.indexOf(active) + 1)
  // A key that a script sends moves no focus, so there is no move to catch.
  const atEnd = event.isTrusted ? backwards && active === dialog : !ahead.length
  const browserMoves = isInside && !atEnd && !hasPositiveTabindex(stops)
  if (browserMoves) return catchTab(dialog, backwards, () => focusFirst(round))
  event.preventDefault()
  focusFirst([...ahead, ...round])
}

/** The control that opened the card or the menu that an element is in. */
export function popupOpenerOf(element?: Element | null): HTMLElement | null {
  const popup = closest(element, NAMED_POPUP)
  if (!popup) return null
  const id = JSON.stringify(popup.id)
  return rootOf(popup).querySelector(`[aria-controls~=${id}],[aria-describedby~=${id}]`)
}

/** Gives focus to an element or, if it only wraps its control, to that. The page does not scroll. */
export function returnFocusTo(element?: HTMLElement | null): boolean {
  if (!element || element === document.body) return false
  return focusFirst([element], true) || focusFirst(tabStops(element), true)
}
