import { NO_DISPLAY, warn } from '../bus/warn'
import { listen } from '../dom/listen'
import { ancestors, sourceOf } from '../dom/tree'
import { isTrigger, page } from './declarations'

let stopWarning: (() => void) | undefined

/** For development: warns at the first use of a trigger that no display serves. */
export function warnOnUseWithoutDisplay(): void {
  if (stopWarning || page.display || typeof window === 'undefined') return
  const check = (event: Event): void => {
    const used = ancestors(sourceOf(event)).some(
      (node) => node.hasAttribute('data-tooltip') || isTrigger(node),
    )
    if (!used) return
    warn(NO_DISPLAY)
    stopWarningOnUse()
  }
  stopWarning = listen({ pointerover: check, focusin: check, click: check })
}

export function stopWarningOnUse(): void {
  stopWarning?.()
  stopWarning = undefined
}
