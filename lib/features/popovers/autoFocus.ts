import { queuePostFlushCb } from 'vue'
import { mayTakeFocus } from '../../core/display/focus'
import type { TipHooks } from '../../core/display/hooks'
import type { Tip } from '../../core/display/tips'
import { activeElement } from '../../dom/focus'
import { focusFirst, tabStops } from '../../dom/tabStops'

export function autoFocus(tip: Tip): TipHooks {
  let isFocusPlaced = false
  return {
    setup() {
      isFocusPlaced = false
      // The content's `mounted` hooks are queued after this. They can focus only what is shown.
      if (mayTakeFocus(tip)) queuePostFlushCb(() => tip.view.phases?.show())
    },
    placed(element) {
      if (isFocusPlaced || !tip.options.autoFocus || !mayTakeFocus(tip)) return
      // The user may have left it meanwhile.
      if (!tip.view.focused || activeElement() === element) {
        const wanted = element.querySelector<HTMLElement>('[autofocus]:not(:disabled)')
        focusFirst([wanted, ...tabStops(element), element], true)
      }
      // While the content loads, the tip itself holds focus.
      isFocusPlaced = !tip.parts?.isLoading || activeElement() !== element
    },
  }
}
