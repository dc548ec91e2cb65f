// Unseen stops that last for one Tab press, so that the browser can make the move itself.
import { afterDefault } from '../dom/listen'

export function addSentinel(element: Element, where: InsertPosition): HTMLElement {
  const sentinel = document.createElement('i')
  sentinel.tabIndex = 0
  sentinel.style.position = 'fixed'
  element.insertAdjacentElement(where, sentinel)
  afterDefault(() => sentinel.remove())
  return sentinel
}

/** Calls back if the Tab press that is under way would take focus out of `root`. */
export function catchTab(root: Element, backwards: boolean, caught: () => void): void {
  addSentinel(root, backwards ? 'afterbegin' : 'beforeend').onfocus = caught
}
