import type { Emitter } from 'mitt'
import { warn as warnInVue } from 'vue'
import type { Events } from './events'

export const NO_DISPLAY =
  'No display is mounted. Add <TooltipDisplay /> once, in the root component.'

/** The commands that something listens to. Kept in development only. */
export const received = /* @__PURE__ */ new Set<string>()

/** Call it behind a `NODE_ENV` check, so that production builds drop the message too. */
export function warn(message: string): void {
  warnInVue(`[vue-tipbus] ${message}`)
}

export function warnOfMissingReceivers(bus: Emitter<Events>): void {
  if (typeof window === 'undefined') return
  bus.on('*', (name, payload) => {
    if (received.has(name) || !/^(show|toggle)::/.test(name)) return
    const id = typeof payload === 'string' ? payload : (payload as { id?: string })?.id
    if (name.endsWith('::modal')) warnOfUnknownModal(name, id)
    else warn(`${name}: ${NO_DISPLAY}`)
  })
}

export function warnOfUnknownModal(name: string, id: unknown): void {
  warn(`${name}: unknown id "${String(id)}". Mount a <ModalDialog> with that id first.`)
}

/** Runs code that may be the user's. An exception is logged, and the page goes on working. */
export function guard<Result>(task: () => Result): Result | undefined {
  try {
    return task()
  } catch (error) {
    console.error(error)
  }
}
