// A native popover that a button in a tip opens is the tip's child, wherever it is declared.
import { onScopeDispose } from 'vue'
import type { TipHooks } from '../../../core/display/hooks'
import type { Tip } from '../../../core/display/tips'
import type { Feature } from '../../../core/feature'
import { openPopoverOf } from '../../../dom/invoked'
import { logicalParents } from '../../../dom/logicalTree'

function adoptPopovers(tip: Tip): TipHooks {
  let open: HTMLElement[] = []

  function update(): void {
    const { element } = tip.view
    if (!element) return
    open = [...element.querySelectorAll('button,input')].flatMap((button) =>
      openPopoverOf(button, element),
    )
    for (const popover of open) logicalParents.set(popover, element)
  }

  return {
    update,
    load: () => onScopeDispose(() => open.forEach((popover) => popover.togglePopover(false))),
    hasPopup() {
      update()
      return open.length > 0
    },
  }
}

export const nativePopovers: Feature = { tip: adoptPopovers }
