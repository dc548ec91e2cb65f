// What a modal opens over, where that decides its place.
import { activeElement } from '../dom/focus'
import { hasLayout, isRendered } from '../dom/rendered'
import { ancestors, contains, matches } from '../dom/tree'
import { DIALOG } from './markup'
import { isInFront, queryAround } from './overlays'

/**
 * Another library's dialog or drawer. To it, a modal that was drawn elsewhere would be outside: it
 * would close at the first press there, and take focus back.
 */
export function foreignDialogBelow(dialog: Element, placeholder: Element): Element | undefined {
  // Some libraries set no `aria-modal`, and turn the page's pointer events off.
  const pageIsBlocked = document.body.style.pointerEvents === 'none'
  return queryAround(dialog, `${DIALOG}:not(dialog,[popover])`).findLast((other) => {
    const isModal = pageIsBlocked || matches(other, '[aria-modal=true]')
    const isInUse = contains(other, activeElement()) || isInFront(other)
    const matters = isModal || contains(other, placeholder)
    return matters && isInUse && !contains(dialog, other) && isRendered(other)
  })
}

/** What is in the top layer, and so would cover a modal that is not. */
export function topLayerBelow(dialog: Element, placeholder: Element): Element | undefined {
  if (!hasLayout()) return
  const around = [...ancestors(placeholder), ...ancestors(activeElement())]
  return [
    // `:modal` matches a fullscreen element too.
    ...around.filter((node) => matches(node, ':modal,:popover-open')),
    ...queryAround(dialog, `:modal,${DIALOG}:popover-open`),
  ]
    .filter(isRendered)
    .find((layer) => !contains(dialog, layer) && !contains(layer, document.body))
}
