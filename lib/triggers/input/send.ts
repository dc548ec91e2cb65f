import { bus } from '../../bus/bus'
import { RESOLVED, type TipRequest } from '../../bus/request'
import { createHold } from '../../common/holds'
import { KINDS } from '../../options/defaults'
import type { Cause } from '../../options/types'
import { targetsOf, type Trigger } from './lookup'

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

/** A `Hold` for triggers of both kinds. */
export function createHolds(
  cause: Cause,
): (triggers: Trigger[], onlyReleases?: boolean) => Trigger[] {
  const holds = KINDS.map((kind) => createHold(kind, cause))
  return (triggers, onlyReleases) => {
    const entered = KINDS.map((kind, index) =>
      holds[index](targetsOf(kind, triggers), onlyReleases),
    )
    return triggers.filter(({ kind, target }) => entered[KINDS.indexOf(kind)].includes(target))
  }
}
