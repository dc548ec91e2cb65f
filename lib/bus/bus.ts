import mitt, { type Emitter } from 'mitt'
import { warnOfMissingReceivers } from '../warnings/warn'
import type { Events } from './events'

/**
 * The mitt emitter that carries every command and notice. Always give `off` its handler: without
 * one, it unsubscribes the display too. To subscribe in a component, prefer `useBus`.
 */
export const bus: Emitter<Events> = /* @__PURE__ */ mitt<Events>()

/** Whether anything, a display or an application's own, subscribes to an event by name. */
export function isHeard(name: keyof Events): boolean {
  return !!bus.all.get(name)?.length
}

if (process.env.NODE_ENV !== 'production') warnOfMissingReceivers(bus)
