import { createHold } from '../../common/holds'
import type { Listeners } from '../../dom/listen'
import { sourceOf } from '../../dom/tree'
import { triggersAt } from './lookup'
import { send } from './send'

export function hoverListeners(): Listeners {
  const hold = createHold('tooltip', 'hover')
  let hovered: Element | undefined
  /** The user has pressed a key since they last used the mouse. */
  let usesKeyboard = false

  function hover(event: PointerEvent, element?: Element): void {
    // A drag opens nothing, and a text selection may stray outside its tip.
    if (event.pointerType === 'touch' || event.buttons) return
    hovered = element
    // What a key scrolls under the pointer, or uncovers, is not hovered until the pointer moves.
    const onlyReleases = usesKeyboard && event.isTrusted
    for (const target of hold(triggersAt(element), onlyReleases)) send(target, 'hover')
  }

  return {
    pointerover: (event) => hover(event, sourceOf(event)),
    pointerup: (event) => hover(event, sourceOf(event)),
    pointermove(event) {
      // Inside a shadow root, or after a drag in Firefox, no other event tells of a new element.
      const mayBeNews = usesKeyboard || sourceOf(event) !== hovered
      usesKeyboard = false
      if (mayBeNews) hover(event, sourceOf(event))
    },
    pointerout: (event) => event.relatedTarget || hover(event),
    wheel: () => (usesKeyboard = false),
    keydown: () => (usesKeyboard = true),
  }
}
