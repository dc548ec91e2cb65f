// Other libraries' menus, lists and pickers, as their markup gives them away.
import { logicalParents } from './logicalTree'
import { floats, isRendered } from './rendered'
import { contains, elementOf } from './tree'

const OPENER = '[aria-haspopup]:not([aria-haspopup=false]),[role=combobox]'

type Control = HTMLButtonElement & { commandForElement?: Element }

function isDropdown(element?: Element | null): boolean {
  if (!element || logicalParents.has(element)) return false
  return isRendered(element) && floats(element)
}

function controlledBy(control: Element): HTMLElement | null {
  const id = control.getAttribute('aria-controls') ?? control.getAttribute('aria-owns')
  return elementOf(id, control)
}

/** Where to look for the dropdown of an opener that does not say whether it is open. */
function likelyDropdowns(opener: Element): (Element | null)[] {
  const next = opener.nextElementSibling
  // A badge stands there too, but is smaller.
  const isLarger = next && next.scrollHeight > opener.scrollHeight
  const lists = [...document.querySelectorAll('[role=menu],[role=listbox]')]
  return [
    controlledBy(opener),
    isLarger ? next : null,
    ...lists.filter((list) => !contains(list, opener)),
  ]
}

/** Whether a control has a dropdown open. An expanded accordion has none. */
export function hasOpenDropdown(control: Element): boolean {
  const expanded = control.getAttribute('aria-expanded')
  if (control.matches(OPENER)) {
    return expanded ? expanded === 'true' : likelyDropdowns(control).some(isDropdown)
  }
  const { popoverTargetElement, commandForElement, nextElementSibling } = control as Control
  const discloses = expanded === 'true' || control.matches('[open]>summary')
  return isDropdown(discloses ? nextElementSibling : (popoverTargetElement ?? commandForElement))
}

/** The dropdowns that controls in a box have open somewhere outside it. */
export function dropdownsOf(box?: Element): HTMLElement[] {
  return [...(box?.querySelectorAll(OPENER) ?? [])].filter(hasOpenDropdown).flatMap((control) => {
    const dropdown = controlledBy(control)
    return dropdown && !contains(box, dropdown) ? dropdown : []
  })
}
