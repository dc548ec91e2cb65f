import type { ModalRequest } from '../bus/events'
import { receive } from '../bus/receive'
import { asRequest } from '../bus/request'
import { warnOfUnknownModal } from '../warnings/warn'
import type { Modal } from './life/modal'
import { stack } from './life/stack'

const mounted = /* @__PURE__ */ new Set<Modal>()
let subscriptions: (() => void)[] = []

function hideAll(): void {
  for (const { modal } of [...stack].reverse()) modal.send('hide', { cause: 'event' })
}

function command(name: 'show' | 'hide' | 'toggle'): () => void {
  return receive(`${name}::modal`, (payload) => {
    if (name === 'hide' && payload === undefined) return hideAll()
    const { id, returnFocus } = asRequest<Partial<ModalRequest>>(payload)
    // Loose equality lets a row's number find the id that was made of it.
    const named = [...mounted].filter((other) => id != null && other.settings.value.id == id)
    // A page that `<Suspense>` is still loading may have the same id as the one on screen.
    const modal = named.findLast((other) => other.inUse) ?? named.at(-1)
    if (process.env.NODE_ENV !== 'production' && !modal) warnOfUnknownModal(`${name}::modal`, id)
    modal?.send(name, { returnFocus, cause: name === 'toggle' ? name : 'event' })
  })
}

/** Lets commands reach a modal. All modals share one set of subscriptions. */
export function register(modal: Modal): void {
  if (!mounted.size) {
    subscriptions = [
      command('show'),
      command('hide'),
      command('toggle'),
      receive('hide::all', hideAll),
    ]
  }
  mounted.add(modal)
}

export function unregister(modal: Modal): void {
  if (mounted.delete(modal) && !mounted.size) for (const undo of subscriptions) undo()
}
