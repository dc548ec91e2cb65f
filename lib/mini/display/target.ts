// What a tip needs of its target: its box, whether that shows, and the control that takes focus.
import { descendants } from '../../dom/tree'
import { rectOf } from '../../geometry/measure'

/** The element that gives a target its shape. An inline wrapper is lower than the button in it. */
export function boxOf(target: Element): Element {
  const child = target.firstElementChild
  const wraps = child && !target.clientHeight && rectOf(child).height > rectOf(target).height
  return wraps ? child : target
}

/** In the page, and not hidden by `display` or `visibility`. A tip at a rect has no target to hide. */
export function isShown(target: Element | null): boolean {
  if (!target) return true
  return (
    target.isConnected && boxOf(target).checkVisibility?.({ visibilityProperty: true }) !== false
  )
}

export function controlOf(target: HTMLElement | null): HTMLElement | null {
  const focused = target?.querySelector<HTMLElement>(':focus')
  return target && (focused ?? descendants(target).find(({ tabIndex }) => tabIndex >= 0) ?? target)
}

/** Adds a tip to what describes a control. Returns its undo. */
export function describe(control: Element, id: string): () => void {
  const write = (...added: string[]): void => {
    const listed = control.getAttribute('aria-describedby')?.split(' ') ?? []
    const ids = [...listed.filter((other) => other !== id), ...added].join(' ')
    if (ids) control.setAttribute('aria-describedby', ids)
    else control.removeAttribute('aria-describedby')
  }
  write(id)
  return write
}
