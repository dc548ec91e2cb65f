import mitt, { type Emitter } from 'mitt'
import { warnOfMissingReceivers } from '../warnings/warn'
import type { Events } from './events'

/** Carries every command and notice. Import it anywhere. */
export const bus: Emitter<Events> = /* @__PURE__ */ mitt<Events>()

/** Whether anything, a display or an application's own, subscribes to an event by name. */
export function isHeard(name: keyof Events): boolean {
  return !!bus.all.get(name)?.length
}

if (process.env.NODE_ENV !== 'production') warnOfMissingReceivers(bus)
