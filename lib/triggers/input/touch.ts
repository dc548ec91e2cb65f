import type { InputState } from '../../common/inputState'
import { touchListeners } from '../../common/touch'
import type { PageListeners } from '../../dom/listen'
import type { Kind } from '../../options/types'
import { canShow, targetsOf, triggerOf, triggersAt, type Trigger } from './lookup'
import { send } from './send'

/** How far a finger may drift, in pixels. */
const SLOP = 10

/** A tap on a `click` trigger is answered by that click. */
const opensOnTap = ({ options }: Trigger): boolean =>
  !!options.tap && !options.triggers.includes('click')

export function fingerListeners(kind: Kind, input: InputState): PageListeners {
  function targetsAt(element: Element | undefined, tap: boolean): HTMLElement[] {
    // A touch in a tip is for its content.
    const triggers = triggersAt(element, 'hover').filter((trigger) => !trigger.viaTip)
    return targetsOf(
      kind,
      triggers.filter(canShow).filter((trigger) => !tap || opensOnTap(trigger)),
    )
  }

  function show(target: HTMLElement, tap: boolean): void {
    const trigger = triggerOf(kind, target)
    trigger.options.tap = tap
    send('show', trigger, 'touch')
  }

  /** Where each finger came down. */
  const starts = new Map<number, InputState['at']>()
  const touch = touchListeners(kind, targetsAt, show, () => Date.now() - input.lag)
  return {
    on: {
      ...touch,
      pointerdown(event) {
        if (event.isPrimary) starts.clear()
        starts.set(event.pointerId, (input.at = { x: event.clientX, y: event.clientY }))
        touch.pointerdown?.(event)
      },
      pointermove(event) {
        // Where the page cannot scroll, the browser cancels no drag.
        const start = starts.get(event.pointerId)
        if (!start) return
        const drift = Math.hypot(event.clientX - start.x, event.clientY - start.y)
        if (drift > SLOP) touch.pointercancel?.(event)
      },
    },
  }
}
