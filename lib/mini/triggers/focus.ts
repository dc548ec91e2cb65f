import { createHold } from '../../common/holds'
import { FIELD } from '../../dom/focus'
import type { Listeners } from '../../dom/listen'
import { contains, sourceOf } from '../../dom/tree'
import { LAYER } from '../../layers/markup'
import { triggersAt } from './lookup'
import { send } from './send'

export function focusListeners(): Listeners {
  const hold = createHold('tooltip', 'focus')
  /** The key that is down, `''` once it is up, and `null` after a press. A script counts as that input. */
  let key: string | null = ''
  let focused = new WeakRef<Element>(document.body)

  function focusin(event: Event): void {
    const element = sourceOf(event)!
    const last = focused.deref() ?? element
    // A dialog or a menu places focus as it opens, and gives it back as it closes.
    const layer = element.closest(LAYER)
    const staysInLayer = layer === last.closest(LAYER) && layer !== last
    const byKeyboard = key === 'Tab' || (key !== null && staysInLayer)
    const targets = triggersAt(element)
    focused = new WeakRef(element)
    hold(targets)
    for (const target of targets) {
      // A field holds the card that it is in, however focus got there.
      if (byKeyboard || (element.matches(FIELD) && !contains(target, element)))
        send(target, 'focus')
    }
  }

  return {
    focusin,
    // Work in a card is not over when its control is removed, or the window loses focus.
    focusout: (event) => event.relatedTarget || sourceOf(event)?.closest('.tipbus-tip') || hold([]),
    pointerdown: () => (key = null),
    blur: (event) => sourceOf(event) || (key = null),
    keydown: (event) => (key = event.key),
    keyup(event) {
      // A move inside a shadow root sends no event to the window, and nor does a control that is disabled.
      if (sourceOf(event) !== focused.deref()) focusin(event)
      key &&= ''
    },
  }
}
