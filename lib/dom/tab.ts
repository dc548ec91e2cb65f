import { FIELD } from './focus'
import { listen } from './listen'
import { isRendered } from './rendered'
import { descendants } from './tree'

const FOCUSABLE = FIELD + ',a[href],button,summary,iframe,[controls],[tabindex]'

/** WebKitGTK gives Shift+Tab no `key`. */
export function isTab({ key, code }: KeyboardEvent): boolean {
  return key === 'Tab' || code === 'Tab'
}

/** Whether a control is still there to be used. One that is not loses focus without a word. */
export function isUsable(control: Element): boolean {
  return !control.matches(':disabled,[inert] *') && isRendered(control)
}

export function isTabStop(element: Element): boolean {
  return element.matches(FOCUSABLE) && !element.matches('[tabindex^="-"]') && isUsable(element)
}

/** Whether two controls are one stop, as a group of radio buttons is. */
export function isSameStop(a: Element, b: Element): boolean {
  const { type, name } = a as HTMLInputElement
  return a === b || (type === 'radio' && !!name && name === (b as HTMLInputElement).name)
}

/** What Tab stops at in an element, itself included, in document order. */
export function tabStops(root: Element): HTMLElement[] {
  const stops = descendants(root).filter(isTabStop)
  const checked = stops.filter((stop) => stop.matches('[type=radio]:checked'))
  return stops.filter((stop) =>
    checked.every((radio) => radio === stop || !isSameStop(radio, stop)),
  )
}

/** Lets scripts focus an element, and Tab pass it by. Returns its undo. */
export function takeOutOfTabOrder(element: HTMLElement): () => void {
  const written = element.getAttribute('tabindex')
  element.tabIndex = -1
  return () =>
    written === null
      ? element.removeAttribute('tabindex')
      : element.setAttribute('tabindex', written)
}

/** Runs a step once the browser has made its move. A quick next key may come before any timer. */
export function afterTab(step: () => void): void {
  const keydown = (): void => {
    clearTimeout(timer)
    stop()
    step()
  }
  const timer = setTimeout(keydown)
  const stop = listen({ keydown })
}

/** Adds an unseen stop for the Tab press that is under way. */
export function addStop(element: Element, where: InsertPosition): HTMLElement {
  const stop = document.createElement('i')
  stop.tabIndex = 0
  stop.style.position = 'fixed'
  element.insertAdjacentElement(where, stop)
  afterTab(() => stop.remove())
  return stop
}

/**
 * Calls back if the Tab press that is under way takes focus out of `root`. Only the browser knows
 * all its stops, so this lets it move, towards an extra one at the edge. Returns that stop.
 */
export function catchTab(root: Element, backwards: boolean, caught: () => void): HTMLElement {
  const edge = addStop(root, backwards ? 'afterbegin' : 'beforeend')
  edge.onfocus = caught
  return edge
}
