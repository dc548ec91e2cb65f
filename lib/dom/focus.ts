import { isRendered } from './rendered'
import { descendants } from './tree'

export const FIELD = 'input,select,textarea,[contenteditable]'
const FOCUSABLE = FIELD + ',a[href],button,summary,iframe,[controls],[tabindex]'

/** WebKitGTK gives Shift+Tab no `key`. */
export function isTab({ key, code }: KeyboardEvent): boolean {
  return key === 'Tab' || code === 'Tab'
}

export function activeElement(): HTMLElement | null {
  let active = document.activeElement
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement
  return active as HTMLElement | null
}

/** What Tab stops at in an element, itself included. */
export function tabStops(root: Element): HTMLElement[] {
  return descendants(root).filter(
    (element) =>
      element.matches(FOCUSABLE) &&
      !element.matches(':disabled,[tabindex^="-"],[inert] *') &&
      isRendered(element),
  )
}

/** Whether a Tab press from the focused element would leave `root`. */
export function tabLeaves(root: Element, backwards: boolean): boolean {
  const active = activeElement() as HTMLInputElement
  const edge = tabStops(root).at(backwards ? 0 : -1) as HTMLInputElement | undefined
  // A group of radio buttons is one stop.
  const inGroup = active.type === 'radio' && active.name === edge?.name
  return !edge || active === edge || inGroup || (backwards && active === root)
}
