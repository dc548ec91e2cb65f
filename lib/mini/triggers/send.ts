// All that a trigger ever does: it asks for its tip on the bus, and lets go of it there.
import { bus } from '../../bus/bus'
import { rectOf } from '../../geometry/measure'
import type { Cause } from '../../options/types'
import { triggersAt } from './lookup'
import { resolve } from './resolve'

/** `opens` says which of the triggers ask for their tips. Without it, those that were entered do. */
type Hold = (element?: Element, opens?: (target: Element) => boolean) => HTMLElement[]

/**
 * Remembers which triggers a cause is on. The function that it returns takes the element that the
 * cause is on now, emits a hide for each trigger that was left, and returns the element's triggers.
 */
export function createHold(trigger: Cause): Hold {
  let held: HTMLElement[] = []
  return (element, opens) => {
    const before = held
    held = triggersAt(element)
    for (const target of before) {
      if (!held.includes(target)) bus.emit('hide::tooltip', { target, trigger })
    }
    for (const target of held) {
      if (opens?.(target) ?? !before.includes(target)) {
        bus.emit('show::tooltip', {
          ...resolve(target).options,
          rect: rectOf(target),
          target,
          trigger,
        })
      }
    }
    return held
  }
}
