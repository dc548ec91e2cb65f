import { activeElement, tabStops } from '../dom/focus'
import { contains } from '../dom/tree'
import type { Tip } from './tip'

/** What `aria-expanded` is not allowed on: plain elements and text fields. */
const EXPANDABLE = 'a,button,summary,[type=button],[role],[tabindex]'

/** The element that takes focus for a trigger. */
export function controlOf(target: HTMLElement): HTMLElement {
  const active = activeElement()
  if (contains(target, active)) return active!
  return tabStops(target)[0] ?? target.querySelector<HTMLElement>(':disabled') ?? target
}

export function focusTrigger({ target, control }: Tip, last = false): void {
  const element = (last && tabStops(target!).at(-1)) || (control!.isConnected ? control! : target!)
  // Even where focus cannot stay, the next Tab starts from here.
  const borrows = element.tabIndex < 0 && !element.hasAttribute('tabindex')
  if (borrows) element.tabIndex = -1
  element.focus({ preventScroll: true })
  if (borrows) element.removeAttribute('tabindex')
}

function idsOn({ kind, control }: Tip): [attribute: string, ids: string[]] {
  const attribute = kind === 'tooltip' ? 'aria-describedby' : 'aria-controls'
  return [attribute, control!.getAttribute(attribute)?.split(' ') ?? []]
}

function expand({ kind, control }: Tip, expanded: boolean): void {
  if (kind === 'popover' && control!.matches(EXPANDABLE)) {
    control!.setAttribute('aria-expanded', String(expanded))
  }
}

/** Ties the control to its tip. Safe to repeat, which puts back what a re-render overwrote. */
export function mark(tip: Tip): void {
  if (tip.markedId !== tip.id && tip.markedId) unmark(tip)
  const [attribute, ids] = idsOn(tip)
  if (!ids.includes(tip.id)) {
    tip.markedId = tip.id
    tip.control!.setAttribute(attribute, [...ids, tip.id].join(' '))
  }
  if (tip.control!.getAttribute('aria-expanded') !== 'true') expand(tip, true)
}

export function unmark(tip: Tip): void {
  const [attribute, ids] = idsOn(tip)
  const authors = ids.filter((id) => id !== tip.markedId)
  if (authors.length) tip.control!.setAttribute(attribute, authors.join(' '))
  else tip.control!.removeAttribute(attribute)
  tip.markedId = undefined
  expand(tip, false)
}

/** A popover is named by its title, else after its trigger, else by its content. */
export function nameOf({ kind, key, title, control }: Tip): Record<string, string> {
  if (kind === 'tooltip') return {}
  const label = !title && (control?.getAttribute('aria-label') || control?.textContent.trim())
  if (label) return { 'aria-label': label }
  return { 'aria-labelledby': `${key}-${title ? 'title' : 'content'}` }
}
