// A tip makes way for the lists, menus and pickers that its controls and its trigger open.
import { belongsTo, logicalParents } from '../../dom/logicalTree'
import { floats, isRendered } from '../../dom/rendered'
import { ancestors, descendants } from '../../dom/tree'
import { isNear, namedDropdowns } from '../../layers/dropdowns'
import { DIALOG, LIST, MESSAGE } from '../../layers/markup'
import { watchOverlays, zIndexOf } from '../../layers/overlays'
import { givesWay } from '../life/usage'
import type { Concern, Tip } from '../tips'
import { coversOwnPopup } from './ownPopup'

const listsIn = (box: Element): Element[] =>
  descendants(box).filter((part) => part.matches(`${LIST},${DIALOG}`) && isRendered(part))

const touches = (overlay: Element, ...boxes: Element[]): boolean =>
  descendants(overlay).some((part) => boxes.some((box) => isNear(part, box)))

export function dropdowns(tip: Tip): Concern {
  /** The tip's overlays that are open outside it. */
  let own: Element[] = []
  /** Once the user has come into the tip, what opens beside it is its own. */
  let newOverlays: (() => Element[]) | undefined

  function update(): void {
    const { element } = tip.view
    if (!element) return
    const beside = newOverlays?.().filter((overlay) => touches(overlay, element, ...own)) ?? []
    own = [...namedDropdowns(element), ...beside]
    for (const overlay of own)
      if (!belongsTo(element, overlay)) logicalParents.set(overlay, element)
    // No `z-index` beats the top layer, so the tip leaves that while it could cover a list.
    const mayCover = own.some((overlay) => touches(overlay, element))
    tip.view.zIndex = mayCover ? Math.max(Math.min(...own.map(zIndexOf)) - 1, 0) : undefined
  }

  function hasPopup(): boolean {
    const { element } = tip.view
    const isMessage = (overlay: Element): boolean =>
      descendants(overlay).some((part) => part.matches(MESSAGE)) && !listsIn(overlay).length
    // In a test's DOM, with no stylesheet, not even the tip floats.
    const floatsInTip = (list: Element): boolean =>
      (ancestors(list).find(floats) ?? element) !== element
    update()
    return !own.every(isMessage) || (!!element && listsIn(element).some(floatsInTip))
  }

  return {
    update,
    hasPopup,
    enter: () => void (newOverlays ??= watchOverlays(tip.view.element!)),
    isInTheWay: () => givesWay(tip) && coversOwnPopup(tip),
  }
}
