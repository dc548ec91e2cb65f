import { bus } from '../../bus/bus'
import { RESOLVED, type TipRequest } from '../../bus/request'
import type { Cause, Kind } from '../../options/types'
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

/** With `onlyReleases`, the triggers that were entered are not held. */
type Hold = (next: Trigger[], options?: { onlyReleases: boolean }) => Trigger[]

/**
 * Remembers which triggers a cause is on. The function that it returns takes the new set,
 * emits a hide for each trigger that was left, and returns those that were entered.
 */
export function createHolds(cause: Cause): Hold {
  // Weak, because an element that is removed sends no event to say that it was left.
  let held: [Kind, WeakRef<HTMLElement>][] = []
  return (next, options) => {
    const entered = [...next]
    const left: [Kind, HTMLElement][] = []
    for (const [kind, ref] of held) {
      const target = ref.deref()
      const index = entered.findIndex((other) => other.kind === kind && other.target === target)
      if (index >= 0) entered.splice(index, 1)
      else if (target) left.push([kind, target])
    }
    held = next
      .filter((trigger) => !(options?.onlyReleases && entered.includes(trigger)))
      .map(({ kind, target }) => [kind, new WeakRef(target)])
    for (const [kind, target] of left) bus.emit(`hide::${kind}`, { target, trigger: cause })
    return entered
  }
}
