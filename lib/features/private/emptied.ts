// Closes a tip once a component in it has come to render nothing.
import type { TipHooks } from '../../core/display/hooks'
import { isDrawnEmpty } from '../../core/display/layer'
import { observeData } from '../../core/display/targetData'
import { isOpen, type Tip } from '../../core/display/tips'
import type { Feature } from '../../core/feature'

function closeWhenEmptied(tip: Tip): TipHooks {
  /** It has shown its content. Until then, a component in it may still be loading. */
  let wasFilled = false

  function noteFilling(): void {
    wasFilled = !tip.parts?.isLoading && (wasFilled || !isDrawnEmpty(tip.view.element))
  }

  return {
    settle: () => (wasFilled = false),
    // A card may be filled and emptied again between two steps.
    mount: (element) => observeData(element, noteFilling),
    placed: noteFilling,
    isInTheWay() {
      const { element, focused } = tip.view
      // A control in it may have swapped the content for a component that is still loading.
      const mayBeLoading = focused || tip.parts?.isLoading
      return isOpen(tip) && wasFilled && !mayBeLoading && isDrawnEmpty(element)
    },
  }
}

export const emptied: Feature = { tip: closeWhenEmptied }
