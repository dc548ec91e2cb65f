import { bus } from '../../bus/bus'
import type { Cause, Kind } from '../../bus/options'
import { RESOLVED, type TipRequest } from '../../bus/request'
import type { Trigger } from './lookup'

/** Asks for a trigger's tip, with all that it takes to draw it. */
export function send(command: 'show' | 'toggle', trigger: Trigger, cause: Cause): void {
  const { kind, target, options } = trigger
  const request: TipRequest = {
    ...options,
    rect: target.getBoundingClientRect(),
    target,
    trigger: cause,
    [RESOLVED]: trigger,
  }
  bus.emit(`${command}::${kind}`, request)
}

/**
 * Remembers which triggers a cause is on. The function that it returns takes the new set,
 * emits a hide for each trigger that was left, and returns those that were entered.
 */
export function createHolds(cause: Cause): (next: Trigger[]) => Trigger[] {
  // Weak, because an element that is removed sends no event to say that it was left.
  let held: [Kind, WeakRef<HTMLElement>][] = []
  return (next) => {
    const entered = [...next]
    const before = held
    held = next.map(({ kind, target }) => [kind, new WeakRef(target)])
    for (const [kind, ref] of before) {
      const target = ref.deref()
      const index = entered.findIndex((other) => other.kind === kind && other.target === target)
      if (index >= 0) entered.splice(index, 1)
      else if (target) bus.emit(`hide::${kind}`, { target, trigger: cause })
    }
    return entered
  }
}
