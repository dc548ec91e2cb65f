import type { Emitter } from 'mitt'
import { warn as warnInVue } from 'vue'
import type { Events } from '../bus/events'

export const NO_DISPLAY =
  'No display is mounted. Add <TooltipDisplay /> once, in the root component.'

/** Call it behind a `NODE_ENV` check, so that production builds drop the message too. */
export function warn(message: string): void {
  warnInVue(`[vue-tipbus] ${message}`)
}

const reported = /* @__PURE__ */ new WeakMap<object, Set<string>>()

/** For a mistake that is met again at every hover or in every row. Each `owner` is told once. */
export function warnOnce(message: string, owner?: object): void {
  const messages = reported.get((owner ??= globalThis)) ?? new Set()
  if (!messages.has(message)) warn(message)
  reported.set(owner, messages.add(message))
}

export function warnOfMissingReceivers(bus: Emitter<Events>): void {
  if (typeof window === 'undefined') return
  bus.on('*', (name, payload) => {
    if (bus.all.get(name)?.length || !/^(show|toggle)::/.test(name)) return
    const id = typeof payload === 'string' ? payload : (payload as { id?: string })?.id
    if (name.endsWith('::modal')) warnOfUnknownModal(name, id)
    // A display that lacks the `popovers` feature says so itself.
    else if (!bus.all.get('toggle::tooltip')?.length) warn(`${name}: ${NO_DISPLAY}`)
  })
}

export function warnOfUnknownId(command: string, kind: string, id: string): void {
  warn(
    `${command}::${kind}: unknown id "${id}". Give it to a mounted ${kind} trigger, ` +
      'as its id attribute or its id option.',
  )
}

export function warnOfUnknownModal(name: string, id: unknown): void {
  warn(`${name}: unknown id "${String(id)}". Mount a <ModalDialog> with that id first.`)
}
