import { FIELD } from '../dom/focus'
import { consume, listen } from '../dom/listen'
import { sourceOf } from '../dom/tree'
import { triggersAt } from './lookup'
import { movePointer } from './pointer'
import { createHolds, send } from './send'

/** In ms. The display waits this long; a finger that lifts or slides sooner takes the show back. */
export const LONG_PRESS = 500
/** How far a finger may drift, in pixels. */
const SLOP = 10

export function listenForTouch(): () => void {
  let hold = createHolds('touch')
  let press: { x: number; y: number; time: number } | undefined
  let wasLong = false

  function endPress(): void {
    if (!press) return
    wasLong = Date.now() - press.time >= LONG_PRESS
    press = undefined
    // After a long press the tip stays, until a touch elsewhere dismisses it.
    if (wasLong) hold = createHolds('touch')
    else hold([])
  }

  function preventWhilePressed(event: Event): void {
    if (press) event.preventDefault()
  }

  return listen({
    pointerdown(event) {
      endPress()
      wasLong = false
      const element = sourceOf(event)
      // A long press in a field is for pasting.
      if (event.pointerType !== 'touch' || element?.closest(FIELD)) return
      const triggers = triggersAt(element, 'hover').filter((trigger) => trigger.usable)
      if (!triggers.length) return
      movePointer(event)
      press = { x: event.clientX, y: event.clientY, time: Date.now() }
      for (const trigger of hold(triggers)) send('show', trigger, 'touch')
    },
    pointermove({ clientX, clientY }) {
      if (press && Math.hypot(clientX - press.x, clientY - press.y) > SLOP) endPress()
    },
    pointerup: endPress,
    pointercancel: endPress,
    contextmenu: preventWhilePressed,
    selectstart: preventWhilePressed,
    // A long press asks what a control does. It does not activate it.
    click(event) {
      if (!wasLong || !event.detail) return
      wasLong = false
      consume(event)
    },
  })
}
