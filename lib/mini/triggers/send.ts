import { bus } from '../../bus/bus'
import { rectOf } from '../../geometry/measure'
import type { Cause } from '../../options/types'
import { resolve } from './resolve'

/** All that a trigger ever does: it asks for its tip on the bus. */
export function send(target: HTMLElement, trigger: Cause, tap?: boolean): void {
  bus.emit('show::tooltip', {
    ...resolve(target).options,
    rect: rectOf(target),
    target,
    trigger,
    tap,
  })
}
