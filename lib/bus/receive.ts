import { bus } from './bus'
import type { Commands, Events } from './events'
import { enqueue } from './queue'

/** Handlers by the name of their command. */
export type Receivers = { [Name in keyof Commands]?: (payload: Events[Name]) => void }

/** Handles a command through the queue. Returns its undo, which also drops what is queued. */
export function receive<Name extends keyof Commands>(
  name: Name,
  handler: (payload: Events[Name]) => void,
): () => void {
  let subscribed = true
  const listener = (payload: Events[Name]): void =>
    enqueue(() => subscribed && handler(payload), name)

  bus.on(name, listener)
  return () => {
    subscribed = false
    bus.off(name, listener)
  }
}
