import { FIELD } from '../../dom/focus'
import type { Listeners } from '../../dom/listen'
import { contains, sourceOf } from '../../dom/tree'
import { LAYER } from '../../layers/markup'
import { createHold } from './send'

export function focusListeners(): Listeners {
  const hold = createHold('focus')
  /** The key that is down, if any, or `null` after a press or a switch of windows. A script counts as that input. */
  let key: string | null = ''
  let focused: Element = document.body

  const arrive = (event: Event): void => {
    const element = sourceOf(event)!
    // A dialog or a menu places focus as it opens, and gives it back as it closes.
    const layer = element.closest(LAYER)
    const staysInLayer = layer === focused.closest(LAYER) && layer !== focused
    const byKeyboard = key === 'Tab' || (key !== null && staysInLayer)
    focused = element
    // A field holds the card that it is in, however focus got there.
    hold(element, (target) => byKeyboard || (element.matches(FIELD) && !contains(target, element)))
  }

  return {
    focusin: arrive,
    // Work in a card is not over when its control is removed, or the window loses focus.
    focusout: (event) => event.relatedTarget || sourceOf(event)?.closest('.tipbus-tip') || hold(),
    pointerdown: () => (key = null),
    blur: (event) => sourceOf(event) || (key = null),
    keydown: (event) => (key = event.key),
    keyup(event) {
      // A move inside a shadow root sends no event to the window, and nor does a control that is disabled.
      if (sourceOf(event) !== focused) arrive(event)
      key &&= ''
    },
  }
}
