import { nextTick } from 'vue'
import { guard } from '../../bus/guard'
import { activeElement } from '../../dom/focus'
import { contains, elementOf } from '../../dom/tree'
import { focusInside, popupOpenerOf, returnFocusTo, trapFocus } from '../../layers/focusTrap'
import { listenForLayers } from '../../layers/listeners'
import type { ElementRef } from '../../options/types'
import { markState, park, type Parts } from '../view/parts'
import { present } from '../view/present'
import { warnOfCoveredOverlays } from '../warnings'
import { dismiss, listenForCloseRequests } from './dismiss'
import { addModalLayer } from './layer'
import { isOpen } from './machine'
import type { Modal } from './modal'
import { pull, push, restore, stack, type Showing } from './stack'

/** A string may be a selector as well as an id. */
function findOpener(ref?: ElementRef): HTMLElement | null | undefined {
  const isSelector = ref && typeof ref === 'string'
  return elementOf(ref) ?? (isSelector ? guard(() => document.querySelector(ref)) : null)
}

/** Sets up all that a modal has while it is on screen. Returns its undo. */
export function startShowing(modal: Modal, parts: Parts, returnFocus?: ElementRef): () => void {
  const { dialog } = parts
  const { settings } = modal
  const { layer, noEnforceFocus } = settings.value
  // An opener in a card, a menu or a modal may be gone by the close. Then comes what opened that.
  const openers = [returnFocus, activeElement()].flatMap((opener) => [
    opener,
    popupOpenerOf(elementOf(opener)),
  ])
  openers.push(...(stack.at(-1)?.openers ?? []))

  const showing: Showing = {
    modal,
    openers,
    focus: () => focusInside(dialog),
    raise: (focused) => presentation.raise(focused),
  }
  const isTopmost = (): boolean => stack.at(-1) === showing
  push(showing)
  const presentation = present(parts, settings.value, () => restore(modal))

  /** Whether focus and keys in an element outside the dialog are another library's business. */
  function isForeign(element?: Element): boolean {
    const selector = settings.value.ignoreEnforceFocusSelector
    const isIgnored = !!selector && !!element?.closest(String(selector))
    return !contains(dialog, element) && (isIgnored || presentation.isInOverlay(element))
  }

  const removeLayer = addModalLayer(parts, {
    trapsFocus: !noEnforceFocus,
    isTopmost,
    isForeign,
    isNested: presentation.isNested,
    dismiss: (cause) => dismiss(modal, cause),
  })
  const undos = [removeLayer, listenForLayers(), listenForCloseRequests(modal, dialog)]
  if (layer === 'page' && !noEnforceFocus) {
    undos.push(...trapFocus(dialog, (element) => !isTopmost() || isForeign(element)))
  }
  if (process.env.NODE_ENV !== 'production') undos.push(warnOfCoveredOverlays(parts, layer))
  nextTick().finally(() => isOpen(modal.state.value) && isTopmost() && showing.focus())

  return () => {
    const wasTopmost = isTopmost()
    for (const undo of undos) undo()
    presentation.withdraw()
    markState(dialog, null)
    park(parts, settings.value, modal.inUse)
    pull(showing)
    if (wasTopmost)
      [settings.value.returnFocus, ...openers].some((ref) => returnFocusTo(findOpener(ref)))
    if (!wasTopmost || activeElement() === document.body) stack.at(-1)?.focus()
  }
}
