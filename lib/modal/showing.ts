import { nextTick } from 'vue'
import type { ElementRef } from '../bus/options'
import { activeElement } from '../dom/focus'
import { contains } from '../dom/tree'
import { listenForClose } from './dismiss'
import { focusInside, keepFocus, returnFocusTo, withFallback } from './focus'
import { isOpen } from './life'
import type { Modal } from './modal'
import { park, type Parts } from './parts'
import { present } from './present'
import { pull, push, restore, stack, type Showing } from './stack'
import { warnOfCoveredOverlays } from './warnings'

/** Sets up all that a modal has while it is on screen. Returns its undo. */
export function startShowing(modal: Modal, parts: Parts, returnFocus?: ElementRef): () => void {
  const { dialog } = parts
  const { settings } = modal
  const { layer, noEnforceFocus } = settings.value
  // If the modal below closes first, focus goes to what opened that one.
  const openers = [returnFocus, activeElement()].flatMap(withFallback)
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
    const isIgnored = !!selector && !!element?.closest(selector as string)
    return !contains(dialog, element) && (isIgnored || presentation.isInOverlay(element))
  }

  const undos = listenForClose(modal, parts, {
    trapsFocus: !noEnforceFocus,
    isTopmost,
    isForeign,
    isGuest: presentation.isGuest,
  })
  if (layer === 'page' && !noEnforceFocus) {
    undos.push(...keepFocus(dialog, (element) => !isTopmost() || isForeign(element)))
  }
  if (process.env.NODE_ENV !== 'production') undos.push(warnOfCoveredOverlays(parts, layer))
  nextTick(() => isOpen(modal.state.value) && isTopmost() && showing.focus())

  return () => {
    const wasTopmost = isTopmost()
    for (const undo of undos) undo()
    presentation.withdraw()
    park(parts, settings.value)
    pull(showing)
    if (wasTopmost) returnFocusTo([settings.value.returnFocus, ...openers])
    if (!wasTopmost || activeElement() === document.body) stack.at(-1)?.focus()
  }
}
