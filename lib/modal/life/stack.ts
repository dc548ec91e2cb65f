import { enqueue } from '../../bus/queue'
import { activeElement } from '../../dom/focus'
import type { ElementRef } from '../../options/types'
import { lockScroll } from '../view/scrollLock'
import type { Modal } from './modal'

/** A modal while it is on screen. */
export interface Showing {
  modal: Modal
  /** Where focus can go back to, best first. */
  openers: (ElementRef | undefined)[]
  focus(): void
  raise(focused: HTMLElement | null): void
}

/** The modals on screen, the topmost last. */
export const stack: Showing[] = []
let unlock: (() => void) | undefined

export function push(showing: Showing): void {
  for (const { modal } of stack) {
    // A modal that waits for its promises is closing already.
    if (modal.settings.value.noStacking) enqueue(() => modal.send('dismiss', { cause: 'event' }))
  }
  if (stack.push(showing) === 1) unlock = lockScroll()
}

export function pull(showing: Showing): void {
  stack.splice(stack.indexOf(showing), 1)
  if (!stack.length) unlock?.()
}

/** Puts a modal back on screen, under those that were above it. */
export function restore(modal: Modal): void {
  const focused = activeElement()
  const index = stack.findIndex((showing) => showing.modal === modal)
  for (const showing of stack.slice(index)) showing.raise(focused)
}
