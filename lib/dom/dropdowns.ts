// Other libraries' menus, lists and pickers, as their markup gives them away.
import { homes } from './lineage'
import { isRendered } from './rendered'
import { contains, elementOf } from './tree'

const OPENER = '[aria-haspopup]:not([aria-haspopup=false]),[role=combobox]'

function floats(element?: Element | null): boolean {
  if (!element || homes.has(element)) return false
  return isRendered(element) && /absolute|fixed/.test(getComputedStyle(element).position)
}

/** Whether a control has a dropdown open. An expanded accordion has none. */
export function hasOpenDropdown(control: Element): boolean {
  const expanded = control.getAttribute('aria-expanded')
  if (!control.matches(OPENER)) {
    const { popoverTargetElement, nextElementSibling } = control as HTMLButtonElement
    return floats(expanded === 'true' ? nextElementSibling : popoverTargetElement)
  }
  if (expanded) return expanded === 'true'
  return [...document.querySelectorAll('[role=menu],[role=listbox]')].some(floats)
}

/** The dropdowns that controls in a box have open somewhere outside it. */
export function dropdownsOf(box?: Element): HTMLElement[] {
  return [...(box?.querySelectorAll(OPENER) ?? [])].filter(hasOpenDropdown).flatMap((control) => {
    const id = control.getAttribute('aria-controls') ?? control.getAttribute('aria-owns')
    const dropdown = elementOf(id, control)
    return dropdown && !contains(box, dropdown) ? dropdown : []
  })
}
