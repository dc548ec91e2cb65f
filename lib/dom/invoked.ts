import { contains, matches } from './tree'

type Invoker = Element & Partial<Record<'popoverTargetElement' | 'commandForElement', HTMLElement>>

/** What a button's `popovertarget` or `commandfor` names. */
export function invokedBy({
  popoverTargetElement,
  commandForElement,
}: Invoker): HTMLElement | undefined {
  return popoverTargetElement ?? commandForElement
}

/** The native popover that a button in a box has open outside that box, as a list. */
export function openPopoverOf(button: Element, box: Element): HTMLElement[] {
  const popover = invokedBy(button)
  return popover && matches(popover, ':popover-open') && !contains(box, popover) ? [popover] : []
}
