import mitt, { type Emitter } from 'mitt'
import type { Events } from './events'
import { warnOfMissingReceivers } from './warn'

/** Carries every command and notice. Import it anywhere. */
export const bus: Emitter<Events> = /* @__PURE__ */ mitt<Events>()

if (process.env.NODE_ENV !== 'production') warnOfMissingReceivers(bus)
