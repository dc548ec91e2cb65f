import { nextTick } from 'vue'
import { enqueue } from '../../bus/queue'
import { activeElement } from '../../dom/focus'
import { guard } from '../../dom/guard'
import { elementOf } from '../../dom/tree'
import { focusInside, popupOpenerOf, returnFocusTo } from '../../layers/focusTrap'
import type { ElementRef } from '../../options/types'
import { watchBackGesture } from '../view/backGesture'
import { allowMedia } from '../view/media'
import { park, type Parts } from '../view/parts'
import { present } from '../view/present'
import { lockScroll } from '../view/scrollLock'
import { warnOfCoveredOverlays } from '../warnings'
import { dismiss, listenForCloseRequests } from './dismiss'
import { addModalLayer } from './layer'
import { isOpen } from './machine'
import type { Modal } from './modal'
import { restore, stack, type Showing } from './stack'

let unlockScroll: (() => void) | undefined
/** Only the topmost modal watches, as one gesture may go to several watchers. */
let stopWatchingBack: (() => void) | undefined

/** A string may be a selector as well as an id. */
function findOpener(ref?: ElementRef): HTMLElement | null | undefined {
  const isSelector = ref && typeof ref === 'string'
  return elementOf(ref) ?? (isSelector ? guard(() => document.querySelector(ref)) : null)
}

/** Sets up all that a modal has while it is on screen. Returns its undo. */
export function startShowing(modal: Modal, parts: Parts, returnFocus?: ElementRef): () => void {
  const { dialog } = parts
  const { settings } = modal
  // An opener in a card, a menu or a modal may be gone by the close. Its own opener is the fallback.
  const openers = [returnFocus, activeElement()].flatMap((opener) => [
    opener,
    popupOpenerOf(elementOf(opener)),
  ])
  openers.push(...(stack.at(-1)?.openers ?? []))

  const showing: Showing = {
    modal,
    openers,
    focus: () => focusInside(dialog),
    raise(focused) {
      presentation.raise(focused)
      watchBack()
    },
    resume() {
      presentation.cover()
      watchBack()
    },
  }
  const isTopmost = (): boolean => stack.at(-1) === showing
  for (const { modal: below } of stack) {
    // A modal that waits for its promises is closing already.
    if (below.settings.value.noStacking) enqueue(() => below.send('dismiss', { cause: 'event' }))
  }
  if (stack.push(showing) === 1) unlockScroll = lockScroll()
  const presentation = present(parts, settings.value, {
    isTopmost,
    isAlone: () => stack.length === 1,
    restore: () => restore(modal),
  })

  function watchBack(): void {
    stopWatchingBack?.()
    stopWatchingBack = presentation.isNative()
      ? undefined
      : watchBackGesture(() => dismiss(modal, 'esc'))
  }
  watchBack()

  const undos = [
    ...addModalLayer(modal, parts, presentation, isTopmost),
    listenForCloseRequests(modal, dialog),
    allowMedia(dialog),
  ]
  if (process.env.NODE_ENV !== 'production')
    undos.push(warnOfCoveredOverlays(parts, settings.value.layer))
  nextTick().finally(() => isOpen(modal.state.value) && isTopmost() && showing.focus())

  return () => {
    const wasTopmost = isTopmost()
    for (const undo of undos) undo()
    presentation.withdraw()
    delete dialog.dataset.state
    park(parts, settings.value, modal.inUse)
    stack.splice(stack.indexOf(showing), 1)
    if (!stack.length) unlockScroll?.()
    if (wasTopmost) {
      stopWatchingBack?.()
      stack.at(-1)?.resume()
      openers.unshift(settings.value.returnFocus)
      openers.some((ref) => returnFocusTo(findOpener(ref)))
    }
    if (!wasTopmost || activeElement() === document.body) stack.at(-1)?.focus()
  }
}
