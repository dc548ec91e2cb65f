// Other libraries' menus, lists and pickers, as their markup gives them away.
import { homes } from './lineage'
import { floats, isRendered } from './rendered'
import { contains, elementOf } from './tree'

const OPENER = '[aria-haspopup]:not([aria-haspopup=false]),[role=combobox]'

function isDropdown(element?: Element | null): boolean {
  if (!element || homes.has(element)) return false
  return isRendered(element) && floats(element)
}

/** Whether a control has a dropdown open. An expanded accordion has none. */
export function hasOpenDropdown(control: Element): boolean {
  const expanded = control.getAttribute('aria-expanded')
  if (!control.matches(OPENER)) {
    const { popoverTargetElement, nextElementSibling } = control as HTMLButtonElement
    return isDropdown(expanded === 'true' ? nextElementSibling : popoverTargetElement)
  }
  if (expanded) return expanded === 'true'
  return [...document.querySelectorAll('[role=menu],[role=listbox]')].some(isDropdown)
}

/** The dropdowns that controls in a box have open somewhere outside it. */
export function dropdownsOf(box?: Element): HTMLElement[] {
  return [...(box?.querySelectorAll(OPENER) ?? [])].filter(hasOpenDropdown).flatMap((control) => {
    const id = control.getAttribute('aria-controls') ?? control.getAttribute('aria-owns')
    const dropdown = elementOf(id, control)
    return dropdown && !contains(box, dropdown) ? dropdown : []
  })
}
