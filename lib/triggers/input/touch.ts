import type { InputState } from '../../common/inputState'
import { FIELD } from '../../dom/focus'
import { consume, type Listeners, type PageListeners } from '../../dom/listen'
import { sourceOf } from '../../dom/tree'
import { LONG_PRESS } from '../../options/timing'
import { canShow, triggersAt } from './lookup'
import { createHolds, send } from './send'

/** How far a finger may drift, in pixels. */
const SLOP = 10

export function touchListeners(input: InputState): PageListeners {
  const now = (): number => Date.now() - input.lag
  let hold = createHolds('touch')
  let press: { x: number; y: number; time: number } | undefined
  let wasLong = false
  /** The pointer came to its element already pressed, as a pen does that cannot hover. */
  let cannotHover = false

  function endPress(): void {
    if (!press) return
    wasLong = now() - press.time >= LONG_PRESS
    press = undefined
    // After a long press the tip stays, until a touch elsewhere dismisses it.
    if (wasLong) hold = createHolds('touch')
    else hold([])
  }

  function preventWhilePressed(event: Event): void {
    if (press) event.preventDefault()
  }

  const on: Listeners = {
    pointerover: (event) => (cannotHover = event.buttons > 0),
    pointerdown(event) {
      endPress()
      wasLong = false
      const element = sourceOf(event)
      // A long press in a field is for pasting.
      const needsPress =
        event.pointerType === 'touch' || (event.pointerType === 'pen' && cannotHover)
      if (!needsPress || element?.closest(FIELD)) return
      // A touch in a tip is for its content.
      const triggers = triggersAt(element, 'hover').filter(
        (trigger) => !trigger.viaTip && canShow(trigger),
      )
      if (!triggers.length) return
      press = { x: event.clientX, y: event.clientY, time: now() }
      input.at = press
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
  }
  return { on }
}
