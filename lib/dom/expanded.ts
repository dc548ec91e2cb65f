// Writes `aria-expanded`, where that is allowed and the author has not.
import { matches } from './tree'

export const BUTTON = 'a[href],button,[type=button],[type=submit]'

/** The roles that `aria-expanded` is allowed on, and means a popup for. */
const EXPANDABLE = /^(button|link|combobox|checkbox|switch|tab|gridcell|\w+header|menuitem\w*)$/

/** The `aria-expanded` that was written here. Any other value is the author's. */
const expandedHere = /* @__PURE__ */ new WeakMap<Element, string>()

/** Returns whether the attribute is allowed on the control, and is not the author's. */
export function setExpanded(control: Element, expanded: boolean): boolean {
  const role = control.getAttribute('role') ?? (matches(control, BUTTON) ? 'button' : '')
  const isAuthors = control.getAttribute('aria-expanded') !== (expandedHere.get(control) ?? null)
  if (isAuthors || !EXPANDABLE.test(role)) return false
  expandedHere.set(control, String(expanded))
  control.setAttribute('aria-expanded', String(expanded))
  return true
}
