import type { ModalCause, ModalRequest } from '../bus/events'
import type { ElementRef } from '../bus/options'
import { receive } from '../bus/receive'
import { warnOfUnknownModal } from '../bus/warn'
import { activeElement } from '../dom/focus'
import { lockScroll } from './scrollLock'

export interface Modal {
  id(): string | undefined
  show(returnFocus?: ElementRef): void
  hide(cause: ModalCause | null): void
  toggle(returnFocus?: ElementRef): void
  focus(): void
  raise(focused: HTMLElement | null): void
  /** Where focus can go back to, best first. */
  openers: (ElementRef | undefined)[]
}

const mounted = /* @__PURE__ */ new Set<Modal>()
let subscriptions: (() => void)[] = []

/** The modals on screen, the topmost last. */
export const stack: Modal[] = []
let unlock: (() => void) | undefined

export function push(modal: Modal): void {
  if (stack.push(modal) === 1) unlock = lockScroll()
}

export function pull(modal: Modal): void {
  stack.splice(stack.indexOf(modal), 1)
  if (!stack.length) unlock?.()
}

/** Puts a modal back on screen, under those that were above it. */
export function restore(modal: Modal): void {
  const focused = activeElement()
  for (const next of stack.slice(stack.indexOf(modal))) next.raise(focused)
}

function hideAll(): void {
  for (const modal of [...stack].reverse()) modal.hide('event')
}

function command(name: 'show' | 'hide' | 'toggle'): () => void {
  return receive(`${name}::modal`, (payload) => {
    if (name === 'hide' && payload === undefined) return hideAll()
    const { id, returnFocus } = (
      typeof payload === 'string' ? { id: payload } : { ...payload }
    ) as ModalRequest
    const modal = [...mounted].findLast((other) => id && other.id() === id)
    if (process.env.NODE_ENV !== 'production' && !modal) warnOfUnknownModal(`${name}::modal`, id)
    if (name === 'hide') modal?.hide('event')
    else modal?.[name](returnFocus)
  })
}

/** Lets commands reach a modal. All modals share one set of subscriptions. Returns its undo. */
export function register(modal: Modal): () => void {
  if (mounted.add(modal).size === 1) {
    subscriptions = [
      command('show'),
      command('hide'),
      command('toggle'),
      receive('hide::all', hideAll),
    ]
  }
  return () => {
    mounted.delete(modal)
    if (!mounted.size) for (const undo of subscriptions) undo()
  }
}
