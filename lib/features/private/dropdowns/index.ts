// Finer care for other libraries' lists, menus and pickers than the core's.
import { dropdownUnder } from '../../../core/display/dropdowns'
import { contentOf } from '../../../core/display/fit'
import type { TipHooks } from '../../../core/display/hooks'
import { openerOf } from '../../../core/display/rules'
import type { Tip } from '../../../core/display/tips'
import type { Feature } from '../../../core/feature'
import { allowOverhang } from '../../../dom/overhang'
import { closest } from '../../../dom/tree'
import { fixInPlace } from '../../../geometry/move'
import { hasOpenDropdown } from '../../../layers/dropdowns'
import { zIndexOf } from '../../../layers/overlays'
import { lower } from '../../../layers/topLayer'
import { nativePopovers } from './nativePopovers'

/** `Node.DOCUMENT_POSITION_FOLLOWING`. */
const FOLLOWING = 4

/**
 * Takes a tip out of the top layer, to a `z-index` under its overlays, which then keep their shadows.
 * Returns false if that would fix it to a box that shifts or clips it, such as a dialog with a transform.
 */
function lowerUnder(element: HTMLElement, overlays: HTMLElement[]): boolean {
  fixInPlace(element)
  const { right, bottom } = getComputedStyle(element)
  // An overlay that comes later is on top at the same level, which a dialog's content may share.
  const levels = overlays.map(
    (overlay) => zIndexOf(overlay) - (element.compareDocumentPosition(overlay) & FOLLOWING ? 0 : 1),
  )
  lower(element, Math.max(Math.min(...levels), 0))
  const style = getComputedStyle(element)
  return style.right === right && style.bottom === bottom
}

/** Lets a dropdown hang out of a placed tip, or else lets a keyboard scroll the content. */
function fitContent(element: Element): void {
  const content = contentOf(element)
  if (!content) return
  const tabIndex = allowOverhang(content) ? 0 : -1
  // With no `tabindex` at all, content that no longer scrolls would drop focus.
  if (content.tabIndex !== tabIndex) content.tabIndex = tabIndex
}

function makeWay(tip: Tip): TipHooks {
  let isLowered = false
  return {
    update() {
      const { element, dropdowns } = tip.view
      // With a `clip-path`, the core has cut a hole for the list instead.
      const mayLower = element && dropdowns && !element.style.clipPath && dropdownUnder(tip)
      isLowered = !!mayLower && lowerUnder(element, dropdowns())
    },
    isLowered: () => isLowered,
    placed: fitContent,
    // The core knows a trigger's own menu only by `aria-haspopup`.
    isInTheWay() {
      const opener = openerOf(tip)
      return !!opener && hasOpenDropdown(closest(opener, 'button,summary,[role=button]') ?? opener)
    },
  }
}

export const dropdowns: Feature = { uses: [nativePopovers], tip: makeWay }
