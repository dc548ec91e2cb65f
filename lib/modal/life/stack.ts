import { activeElement } from '../../dom/focus'
import type { ElementRef } from '../../options/types'
import type { Modal } from './modal'

/** A modal while it is on screen. */
export interface Showing {
  modal: Modal
  /** Where focus can go back to, best first. */
  openers: (ElementRef | undefined)[]
  focus(): void
  raise(focused: HTMLElement | null): void
  /** Takes the page and the back gesture over from a modal that has closed above it. */
  resume(): void
}

/** The modals on screen, the topmost last. */
export const stack: Showing[] = []

/** Puts a modal back on screen, under those that were above it. */
export function restore(modal: Modal): void {
  const focused = activeElement()
  const index = stack.findIndex((showing) => showing.modal === modal)
  for (const showing of stack.slice(index)) showing.raise(focused)
}
