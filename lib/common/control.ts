import { activeElement, hasFocus } from '../dom/focus'
import { descendants } from '../dom/tree'

/**
 * The control that a tip describes: the one in its target that has focus, or would take it first.
 * The main entry gives `stopsIn`, as it knows Tab's order better.
 */
export function controlOf(target: HTMLElement, stopsIn = descendants): HTMLElement {
  const first = hasFocus(target)
    ? activeElement()
    : stopsIn(target).find(({ tabIndex }) => tabIndex >= 0)
  return first ?? target
}
