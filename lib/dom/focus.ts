import { contains } from './tree'

export const FIELD = 'input,select,textarea,[contenteditable]:not([contenteditable=false])'

export const TEXT_FIELD = ':read-write,[type=file]'

export function activeElement(): HTMLElement | null {
  let active = document.activeElement
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement
  return active as HTMLElement | null
}

export function hasFocus(element?: Element | null): boolean {
  return contains(element, activeElement())
}

/** The page does not scroll to it. */
export function focusInPlace(element?: HTMLElement | null): void {
  element?.focus({ preventScroll: true })
}
