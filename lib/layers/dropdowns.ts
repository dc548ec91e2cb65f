// Whether a control, a tip or a modal has another library's list, menu or picker open.
import { referencedBy } from '../dom/aria'
import { invokedBy } from '../dom/invoked'
import { floats, isRendered } from '../dom/rendered'
import { ancestors, closest, contains, descendants, matches } from '../dom/tree'
import { overlap } from '../geometry/measure'
import { DIALOG, LIST, MESSAGE, OPENER } from './markup'
import { isInFront, queryAround } from './overlays'

const OWN = '.tipbus-tip,.tipbus-modal'

/** The largest gap between a dropdown and its opener, in pixels. */
export const REACH = 16

function isDropdown(element?: Element | null): boolean {
  return !!element && !matches(element, OWN) && isRendered(element) && floats(element)
}

function controlledBy(control: Element): HTMLElement[] {
  return ['aria-controls', 'aria-owns'].flatMap((name) => referencedBy(control, name))
}

/** Where to look for the dropdown of an opener that does not say whether it is open. */
function likelyDropdowns(opener: Element): (Element | null)[] {
  const next = opener.nextElementSibling
  // A badge may be there too, but is smaller.
  const isLarger = next && next.scrollHeight > opener.scrollHeight
  const lists = [...document.querySelectorAll(LIST)]
  return [
    ...controlledBy(opener),
    isLarger ? next : null,
    ...lists.filter((list) => !contains(list, opener)),
  ]
}

/** Whether a control says that it has a list, a menu or a picker open. */
export function isExpandedOpener(control: Element): boolean {
  return matches(control, OPENER) && matches(control, '[aria-expanded=true]')
}

/** Whether a control has a dropdown open. An expanded accordion has none. */
export function hasOpenDropdown(control: Element): boolean {
  const expanded = control.getAttribute('aria-expanded')
  if (matches(control, OPENER)) {
    return expanded ? expanded === 'true' : likelyDropdowns(control).some(isDropdown)
  }
  const discloses = expanded === 'true' || matches(control, '[open]>summary')
  return isDropdown(discloses ? control.nextElementSibling : invokedBy(control))
}

/** The floating boxes, outside a box, of the open dropdowns that its controls name as theirs. */
export function namedDropdowns(box: Element): HTMLElement[] {
  return [...box.querySelectorAll(OPENER)]
    .filter(hasOpenDropdown)
    .flatMap(controlledBy)
    .filter((dropdown) => !contains(box, dropdown) && isRendered(dropdown))
    .flatMap(
      (list) => ancestors(list).findLast((node) => floats(node) && !contains(node, box)) ?? [],
    )
}

/** Returns a function that lists the dropdowns that have opened in or over a box since this call. */
export function watchDropdowns(box: Element, newOverlays: () => Element[]): () => Element[] {
  // The floating box is tested, as a long list in it may be scrolled out of sight.
  const withRole = (): Element[] =>
    queryAround(box, `${LIST},${DIALOG}`)
      .flatMap((list) => ancestors(list).find(floats) ?? [])
      .filter((list) => !matches(list, `${OWN},dialog`) && !contains(list, box))
      .filter(isInFront)
  // With no role to go by, a dropdown is what lies on the box and is no message.
  const withoutRole = (): Element[] =>
    newOverlays()
      .filter((overlay) => !closest(overlay, MESSAGE) && !overlay.querySelector(MESSAGE))
      .filter((overlay) =>
        descendants(overlay).some((part) => overlap(part, box, REACH) && isInFront(part)),
      )
  const old = withRole()
  return () => [...withRole(), ...withoutRole()].filter((dropdown) => !old.includes(dropdown))
}
