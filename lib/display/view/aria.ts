// Ties a tip to the control of its trigger, for assistive technology.
import type { Kind } from '../../bus/options'
import { activeElement, hasFocus } from '../../dom/focus'
import { tabStops } from '../../dom/tab'
import { contains } from '../../dom/tree'

/** What `aria-expanded` is not allowed on: plain elements and text fields. */
const EXPANDABLE = 'a,button,summary,[type=button],[role],[tabindex]'

const LINK = { tooltip: 'aria-describedby', popover: 'aria-controls' }

export interface Marks {
  /** The element that takes focus for the trigger. */
  control(): HTMLElement
  /** Repeating it follows focus, and puts back what a re-render overwrote. */
  mark(id: string, element: Element): void
  unmark(): void
}

function controlOf(target: HTMLElement): HTMLElement {
  if (hasFocus(target)) return activeElement()!
  return tabStops(target)[0] ?? target.querySelector<HTMLElement>(':disabled') ?? target
}

export function createMarks(kind: Kind, target: HTMLElement): Marks {
  let current: HTMLElement | undefined
  /** The id that was added to the control; empty if its author had listed it. */
  let added: string | undefined

  const control = (): HTMLElement => (current ??= controlOf(target))

  /** The ids that the control lists, with a space on each side of each. */
  function listed(): string {
    const ids = control().getAttribute(LINK[kind])
    return ids === null ? ' ' : ` ${ids} `
  }

  const listedByAuthor = (): string => (added ? listed().replace(` ${added} `, ' ') : listed())

  function write(ids: string, expanded: boolean): void {
    if (ids === ' ') control().removeAttribute(LINK[kind])
    else control().setAttribute(LINK[kind], ids.slice(1, -1))
    if (kind === 'popover' && control().matches(EXPANDABLE)) {
      control().setAttribute('aria-expanded', String(expanded))
    }
  }

  function unmark(): void {
    if (added !== undefined) write(listedByAuthor(), false)
    added = undefined
  }

  function mark(id: string, element: Element): void {
    const focusMoved = activeElement() !== control() && hasFocus(target) && !hasFocus(element)
    if (focusMoved || !contains(target, control())) {
      unmark()
      current = undefined
    }
    const authors = listedByAuthor()
    const isListed = authors.includes(` ${id} `)
    const ids = isListed ? authors : `${authors}${id} `
    if (added === undefined || ids !== listed()) write(ids, true)
    added = isListed ? '' : id
  }

  return { control, mark, unmark }
}

/** A popover is named by its title, else after its trigger, else by its content. */
export function nameOf(key: string, title: unknown, marks?: Marks): Record<string, string> {
  const control = title ? undefined : marks?.control()
  const label = control?.getAttribute('aria-label') || control?.textContent.trim()
  if (label) return { 'aria-label': label }
  return { 'aria-labelledby': `${key}-${title ? 'title' : 'content'}` }
}
