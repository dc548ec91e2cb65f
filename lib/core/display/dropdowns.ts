// The lists, menus and pickers that a tip's controls open. They count as inside the tip.
import { belongsTo, logicalParents } from '../../dom/logicalTree'
import { floats, isRendered } from '../../dom/rendered'
import { ancestors, descendants, matches } from '../../dom/tree'
import { overlap, rectOf } from '../../geometry/measure'
import { namedDropdowns, REACH } from '../../layers/dropdowns'
import { DIALOG, LIST, MESSAGE } from '../../layers/markup'
import { panelOf, watchOverlays } from '../../layers/overlays'
import { ask, type Tip } from './tips'

/** The lists, menus and pickers that show in a box, which may be one itself. */
function listsIn(box: Element): Element[] {
  return descendants(box).filter((part) => matches(part, `${LIST},${DIALOG}`) && isRendered(part))
}

function isToast(overlay: Element): boolean {
  return descendants(overlay).some((part) => matches(part, MESSAGE)) && !listsIn(overlay).length
}

/**
 * Returns a function that lists a tip's dropdowns outside it: those that its controls name,
 * and whatever has opened beside it since this call.
 */
export function adoptDropdowns(element: HTMLElement): () => HTMLElement[] {
  const newOverlays = watchOverlays(element)
  let own: HTMLElement[] = []
  return () => {
    const beside = newOverlays().filter((overlay) =>
      [element, ...own].some((box) => overlap(panelOf(overlay), box, REACH)),
    )
    own = [...namedDropdowns(element), ...beside]
    for (const overlay of own)
      if (!belongsTo(element, overlay)) logicalParents.set(overlay, element)
    return own
  }
}

export function hasDropdown({ view: { element, dropdowns } }: Tip): boolean {
  // In a test's DOM, with no stylesheet, not even the tip floats.
  const isInPlace = (list: Element): boolean =>
    (ancestors(list).find(floats) ?? element) !== element
  return !(dropdowns?.() ?? []).every(isToast) || (!!element && listsIn(element).some(isInPlace))
}

/** The part of a tip's dropdowns that the tip could cover. */
export function dropdownUnder({ view: { element, dropdowns } }: Tip): HTMLElement | undefined {
  return dropdowns?.()
    .map(panelOf)
    .find((panel) => overlap(panel, element, REACH))
}

/** No `z-index` beats the top layer, so a tip there has a hole where its list is. */
export function cutOutDropdown(tip: Tip, element: HTMLElement): void {
  const list = !ask(tip, 'isLowered') && dropdownUnder(tip)
  if (!list) return void (element.style.clipPath &&= '')
  const corner = rectOf(element)
  const { x, y, width, height } = rectOf(list)
  element.style.clipPath = `path("M-9999-9999H9999V9999H-9999M${x - corner.x} ${y - corner.y}v${height}h${width}v${-height}")`
}
