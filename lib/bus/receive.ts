import { bus } from './bus'
import type { Commands, Events } from './events'
import { enqueue } from './queue'
import { received } from './warn'

/** Handles a command through the queue. Returns its undo, which also drops what is queued. */
export function receive<Name extends keyof Commands>(
  name: Name,
  handler: (payload: Events[Name]) => void,
): () => void {
  let subscribed = true
  const listener = (payload: Events[Name]): void =>
    enqueue(() => subscribed && handler(payload), name)

  bus.on(name, listener)
  if (process.env.NODE_ENV !== 'production') received.add(name)
  return () => {
    subscribed = false
    bus.off(name, listener)
    if (process.env.NODE_ENV !== 'production') received.delete(name)
  }
}
