// No `z-index` beats the top layer, so a tip leaves that while it could cover a list of its own.
import { overlap, rectOf } from '../../geometry/measure'
import { fixInPlace } from '../../geometry/move'
import { REACH } from '../../layers/dropdowns'
import { panelOf, zIndexOf } from '../../layers/overlays'
import { lower } from '../../layers/topLayer'

/** `Node.DOCUMENT_POSITION_FOLLOWING`. */
const FOLLOWING = 4

/** Lets a tip's overlays show over it. Returns true if it is to stay out of the top layer. */
export function makeWay(element: HTMLElement, overlays: HTMLElement[]): boolean {
  const list = overlays.map(panelOf).find((panel) => overlap(panel, element, REACH))
  if (!list) {
    element.style.clipPath = ''
    return false
  }

  fixInPlace(element)
  const { right, bottom } = getComputedStyle(element)
  const corner = rectOf(element)
  const { x, y, width, height } = rectOf(list)
  if (!element.style.clipPath) {
    // An overlay that comes later is on top at the same level, which a dialog's content may share.
    const levels = overlays.map(
      (overlay) =>
        zIndexOf(overlay) - (element.compareDocumentPosition(overlay) & FOLLOWING ? 0 : 1),
    )
    lower(element, Math.max(Math.min(...levels), 0))
    const isFixedToWindow =
      getComputedStyle(element).right === right && getComputedStyle(element).bottom === bottom
    if (isFixedToWindow) return true
  }
  // It would be fixed to a box that shifts or clips it, such as a dialog with a transform.
  // So it goes back to the top layer, with a hole where the list is.
  element.style.clipPath = `path("M-9999-9999H9999V9999H-9999M${x - corner.x} ${y - corner.y}v${height}h${width}v${-height}")`
  return false
}
