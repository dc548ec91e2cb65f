// Development only: production builds drop this folder.
import { isHeard } from '../../bus/bus'
import { listen } from '../../dom/listen'
import { ancestors, sourceOf } from '../../dom/tree'
import { KINDS } from '../../options/defaults'
import { NO_DISPLAY, warn } from '../../warnings/warn'
import { page } from '../page'
import { declarationOf } from '../triggers/declarations'

let stopWarning: (() => void) | undefined

/** Warns at the first use of a trigger that no display serves. */
export function warnOnUseWithoutDisplay(): void {
  if (stopWarning || page.display || typeof window === 'undefined') return
  const check = (event: Event): void => {
    const unserved = KINDS.filter((kind) => !isHeard(`show::${kind}`))
    const used = ancestors(sourceOf(event)).some((node) =>
      unserved.some((kind) => declarationOf(kind, node)),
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
