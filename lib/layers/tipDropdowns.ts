// Raises the dropdowns that a tip's fields teleport to `body`, and ties them to the tip.
import { logicalParents } from '../dom/logicalTree'
import { isRendered } from '../dom/rendered'
import { contains, descendants } from '../dom/tree'
import { isNear, namedDropdowns, watchDropdowns } from './dropdowns'
import { overlaysAround, watchOverlays } from './overlays'
import { moveToTopLayer } from './topLayer'

export interface TipDropdowns {
  /** The user has come into the tip, so what opens beside it from now on is its own. */
  enter(): void
  /** Draws its overlays above it, and makes them its logical children. */
  adopt(): void
  list(): Element[]
  release(): void
}

/** A tip is in the top layer, so it would otherwise cover them. */
export function createTipDropdowns(tip: HTMLElement): TipDropdowns {
  const adopted = new Map<Element, () => void>()
  let newOverlays: (() => Element[]) | undefined
  let newDropdowns: (() => Element[]) | undefined

  function adopt(): void {
    const named = namedDropdowns(tip)
    const fresh = newOverlays?.() ?? []
    if (!tip.showPopover || !(named.length || fresh.length)) return
    // Outside a native modal they are inert, and would only look usable.
    if (tip.closest(':modal')?.contains(document.body) === false) return
    const isBeside = (part: Element): boolean =>
      [tip, ...adopted.keys()].some((own) => isNear(part, own))

    for (const overlay of overlaysAround(tip)) {
      const isOwn =
        named.some((dropdown) => contains(overlay, dropdown)) ||
        (fresh.includes(overlay) && descendants(overlay).some(isBeside))
      if (!isOwn) continue
      logicalParents.set(overlay, tip)
      adopted.set(overlay, moveToTopLayer(overlay))
    }
  }

  return {
    adopt,
    enter() {
      newOverlays ??= watchOverlays(tip)
      // An adopted overlay is a popover, and so no longer among the page's.
      newDropdowns ??= watchDropdowns(tip, () => [...adopted.keys()].filter(isRendered))
    },
    list() {
      adopt()
      return [...namedDropdowns(tip), ...(newDropdowns?.() ?? [])]
    },
    release() {
      for (const [overlay, undo] of adopted) {
        logicalParents.delete(overlay)
        undo()
      }
      adopted.clear()
    },
  }
}
