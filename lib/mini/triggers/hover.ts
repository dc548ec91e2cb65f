import type { Listeners } from '../../dom/listen'
import { sourceOf } from '../../dom/tree'
import { createHold } from './send'

export function hoverListeners(): Listeners {
  const hold = createHold('hover')
  let hovered: Element | undefined
  /** The user has pressed a key since they last moved the pointer. */
  let usesKeyboard: boolean | undefined

  const hover = (event: PointerEvent, element?: Element): void => {
    if (event.pointerType === 'touch' || element === hovered) return
    hold((hovered = element))
  }

  // A drag opens nothing, and a text selection may stray outside its tip.
  const move = (event: PointerEvent): unknown => event.buttons || hover(event, sourceOf(event))

  return {
    // What a key scrolls under the pointer, or uncovers, is not hovered until the pointer moves.
    pointerover: (event) => (usesKeyboard && event.isTrusted) || move(event),
    // Inside a shadow root, this is the only sign that the pointer is on another element.
    pointermove(event) {
      usesKeyboard = false
      move(event)
    },
    keydown: () => (usesKeyboard = true),
    pointerup: move,
    pointerout: (event) => event.relatedTarget || hover(event),
  }
}
