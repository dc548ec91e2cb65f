import mitt, { type Emitter } from 'mitt'
import type { Events } from './events'
import { warnOfMissingReceivers } from './warn'

/** Carries every command and notice. Import it anywhere. */
export const bus: Emitter<Events> = /* @__PURE__ */ mitt<Events>()

/** Whether anything, a display or an application's own, subscribes to an event by name. */
export function isHeard(name: keyof Events): boolean {
  return !!bus.all.get(name)?.length
}

if (process.env.NODE_ENV !== 'production') warnOfMissingReceivers(bus)
