// Which triggers the pointer, focus or a finger has entered or left.
import { bus } from '../bus/bus'
import type { Cause, Kind } from '../options/types'

/**
 * Takes the targets that a cause is on now, emits a hide for each that it has left, and returns
 * those that it has entered. With `onlyReleases`, it enters none.
 */
export type Hold = (targets: HTMLElement[], onlyReleases?: boolean) => HTMLElement[]

export function createHold(kind: Kind, trigger: Cause): Hold {
  // Weak, because an element that is removed sends no event to say that it was left.
  let held: WeakRef<HTMLElement>[] = []

  return (targets, onlyReleases) => {
    const before = held.map((ref) => ref.deref())
    if (onlyReleases) targets = targets.filter((target) => before.includes(target))
    held = targets.map((target) => new WeakRef(target))
    for (const target of before) {
      if (target && !targets.includes(target)) bus.emit(`hide::${kind}`, { target, trigger })
    }
    return targets.filter((target) => !before.includes(target))
  }
}
