import { touchListeners } from '../../common/touch'
import type { Listeners } from '../../dom/listen'
import { contains } from '../../dom/tree'
import { triggersAt } from './lookup'
import { resolve } from './resolve'
import { send } from './send'

function targetsAt(element: Element | undefined, tap: boolean): HTMLElement[] {
  // A touch in a card is for its content.
  return triggersAt(element).filter(
    (target) => contains(target, element) && (!tap || resolve(target).options.tap),
  )
}

export function fingerListeners(): Listeners {
  return touchListeners('tooltip', targetsAt, (target, tap) => send(target, 'touch', tap))
}
