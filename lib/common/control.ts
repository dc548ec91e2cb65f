import { activeElement, hasFocus } from '../dom/focus'
import { descendants } from '../dom/tree'

/** The main entry knows Tab's order better, at a price in bytes. */
function firstFocusable(target: HTMLElement): HTMLElement | undefined {
  return descendants(target).find(({ tabIndex }) => tabIndex >= 0)
}

/** The control that a tip describes: the one in its target that has focus, or would take it first. */
export function controlOf(
  target: HTMLElement,
  firstStop: (target: HTMLElement) => HTMLElement | null | undefined = firstFocusable,
): HTMLElement {
  return (hasFocus(target) ? activeElement() : firstStop(target)) ?? target
}
