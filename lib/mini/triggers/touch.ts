// A long press shows a tip. The display runs its timer, and a finger that lifts sooner takes it back.
import { FIELD } from '../../dom/focus'
import { consume, type Listeners } from '../../dom/listen'
import { sourceOf } from '../../dom/tree'
import { LONG_PRESS } from '../../options/timing'
import { createHold } from './send'

export function touchListeners(): Listeners {
  let hold = createHold('touch')
  /** When the finger came down on a trigger, or 0 if it is on none. */
  let pressedAt = 0
  let wasLong = false
  /** The pointer came to its element already pressed, as a pen does that cannot hover. */
  let cannotHover = 0

  const endPress = (): void => {
    wasLong = !!pressedAt && Date.now() - pressedAt >= LONG_PRESS
    pressedAt = 0
    // After a long press the tip stays, until a touch elsewhere dismisses it.
    if (wasLong) hold = createHold('touch')
    else hold()
  }

  const preventWhilePressed = (event: Event): unknown => pressedAt && event.preventDefault()

  return {
    pointerover: (event) => (cannotHover = event.buttons),
    pointerdown(event) {
      const needsPress =
        event.pointerType === 'touch' || (event.pointerType === 'pen' && cannotHover)
      const element = sourceOf(event)
      // A long press in a field is for pasting, and one in a card for its own content.
      if (!needsPress || element!.closest(FIELD + ',.tipbus-tip')) return
      if (hold(element).length) pressedAt = Date.now()
    },
    pointerup: endPress,
    // The finger has begun to scroll.
    pointercancel: endPress,
    contextmenu: preventWhilePressed,
    selectstart: preventWhilePressed,
    // A long press asks what a control does. It does not activate it.
    click: (event) => wasLong && event.detail && consume(event),
  }
}
