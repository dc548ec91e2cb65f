// A tip makes way for the lists, menus and pickers that its controls and its trigger open.
import { belongsTo, logicalParents } from '../../dom/logicalTree'
import { floats, isRendered } from '../../dom/rendered'
import { ancestors, descendants } from '../../dom/tree'
import { overlap } from '../../geometry/measure'
import { namedDropdowns, REACH } from '../../layers/dropdowns'
import { DIALOG, LIST, MESSAGE } from '../../layers/markup'
import { panelOf, watchOverlays } from '../../layers/overlays'
import { givesWay, type Pinnable } from '../life/usage'
import type { Concern, Tip } from '../tips'
import { makeWay } from './makeWay'
import { coversOwnPopup } from './ownPopup'

/** The lists, menus and pickers that show in a box, which may be one itself. */
function listsIn(box: Element): Element[] {
  return descendants(box).filter((part) => part.matches(`${LIST},${DIALOG}`) && isRendered(part))
}

/** Whether a dropdown that renders in place is open in a tip. */
function holdsDropdown(tip: Element): boolean {
  // In a test's DOM, with no stylesheet, not even the tip floats.
  return listsIn(tip).some((list) => (ancestors(list).find(floats) ?? tip) !== tip)
}

export function dropdowns(tip: Pinnable & Pick<Tip, 'view'>): Concern {
  /** The tip's overlays that are open outside it. */
  let own: HTMLElement[] = []
  /** Once the user has come into the tip, what opens beside it is its own. */
  let newOverlays: (() => HTMLElement[]) | undefined

  function update(): void {
    const { element } = tip.view
    // Most tips are never entered, and need none of this.
    if (!element || !newOverlays) return
    const beside = newOverlays().filter((overlay) =>
      [element, ...own].some((box) => overlap(panelOf(overlay), box, REACH)),
    )
    own = [...namedDropdowns(element), ...beside]
    for (const overlay of own)
      if (!belongsTo(element, overlay)) logicalParents.set(overlay, element)

    tip.view.isLowered = makeWay(element, own)
  }

  function hasPopup(): boolean {
    const { element } = tip.view
    const isMessage = (overlay: Element): boolean =>
      descendants(overlay).some((part) => part.matches(MESSAGE)) && !listsIn(overlay).length
    update()
    return !own.every(isMessage) || (!!element && holdsDropdown(element))
  }

  return {
    update,
    hasPopup,
    enter: (element) => (newOverlays ??= watchOverlays(element)),
    isInTheWay: () => givesWay(tip) && coversOwnPopup(tip),
  }
}
