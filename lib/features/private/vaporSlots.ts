// A Vapor slot updates itself, also in the tick that removes its trigger and the data that it reads.
// Its tip is about to close, so what it throws then is no fault of the application's.
import { onErrorCaptured } from 'vue'
import type { Feature } from '../../core/feature'
import { hasVapor } from '../../vue/vapor'

/** What Vue calls the phase of an update, in development and in production. */
const UPDATE_PHASE = /component update$|runtime-15$/

export const vaporSlots: Feature = {
  tip: (tip) => ({
    setup() {
      const isGone = (): boolean =>
        tip.sender?.element === null || tip.target?.isConnected === false
      if (hasVapor()) onErrorCaptured((_, __, phase) => !(UPDATE_PHASE.test(phase) && isGone()))
    },
  }),
}
