import { activeElement } from '../dom/focus'
import { tabStops, takeOutOfTabOrder } from '../dom/tab'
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
  const undo = element.tabIndex < 0 && takeOutOfTabOrder(element)
  element.focus({ preventScroll: true })
  if (undo) undo()
}

const LINK = { tooltip: 'aria-describedby', popover: 'aria-controls' }

/** The ids that a control lists, with a space on each side of each. */
function idsOn({ kind, control }: Tip): string {
  const ids = control!.getAttribute(LINK[kind])
  return ids === null ? ' ' : ` ${ids} `
}

function writeMarks({ kind, control }: Tip, ids: string, expanded: boolean): void {
  if (ids === ' ') control!.removeAttribute(LINK[kind])
  else control!.setAttribute(LINK[kind], ids.slice(1, -1))
  if (kind === 'popover' && control!.matches(EXPANDABLE)) {
    control!.setAttribute('aria-expanded', String(expanded))
  }
}

/** The ids that the control's author wrote. */
function authorsIds(tip: Tip): string {
  return tip.markedId ? idsOn(tip).replace(` ${tip.markedId} `, ' ') : idsOn(tip)
}

/** Ties the control to its tip. Repeating it follows focus, and puts back what a re-render overwrote. */
export function mark(tip: Tip): void {
  const { target, control, element } = tip
  const active = activeElement()
  const focusMoved = active !== control && contains(target, active) && !contains(element, active)
  if (focusMoved || !contains(target, control)) {
    unmark(tip)
    tip.control = controlOf(target!)
  }
  const authors = authorsIds(tip)
  const listed = authors.includes(` ${tip.id} `)
  const ids = listed ? authors : `${authors}${tip.id} `
  if (tip.markedId === undefined || ids !== idsOn(tip)) writeMarks(tip, ids, true)
  tip.markedId = listed ? '' : tip.id
}

export function unmark(tip: Tip): void {
  writeMarks(tip, authorsIds(tip), false)
  tip.markedId = undefined
}

/** A popover is named by its title, else after its trigger, else by its content. */
export function nameOf({ kind, key, title, control }: Tip): Record<string, string> {
  if (kind === 'tooltip') return {}
  const label = !title && (control?.getAttribute('aria-label') || control?.textContent.trim())
  if (label) return { 'aria-label': label }
  return { 'aria-labelledby': `${key}-${title ? 'title' : 'content'}` }
}
