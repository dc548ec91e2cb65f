// What the user is doing with a tip, as far as more than one concern has to know.
import { activeElement, CHOICE, FIELD } from '../../dom/focus'
import { belongsTo } from '../../dom/logicalTree'
import { openModals } from '../../layers/topLayer'
import type { Tip } from '../tips'
import { isMessage } from './holds'

/** Whether a modal has opened over a tip, which then gets no keys and no presses. */
export function isUnderModal({ modals, target }: Tip): boolean {
  return openModals().some((modal) => !modals.includes(modal) && !belongsTo(modal, target))
}

export function holdsModal({ view }: Tip): boolean {
  return openModals().some((modal) => belongsTo(view.element, modal))
}

export function holdsFocus({ view }: Tip): boolean {
  return belongsTo(view.element, activeElement())
}

/** Whether the user is about to type in a tip, or has typed and gone on to nothing but a modal. */
export function holdsDraft(tip: Tip): boolean {
  if (!tip.view.typedIn)
    return holdsFocus(tip) && activeElement()!.matches(`:is(${FIELD}):not(${CHOICE})`)
  // Focus is nowhere when a phone's keyboard has closed, or a dropdown has yet to give it back.
  return holdsFocus(tip) || activeElement() === document.body || isUnderModal(tip)
}

export function holdsWork(tip: Tip): boolean {
  return holdsModal(tip) || holdsDraft(tip)
}

/** Whether a tip stays open whatever else opens. One lets go of its target only to keep a draft. */
export function isPinned(tip: Tip): boolean {
  return tip.options.persistent || isMessage(tip.life) || tip.anchor !== tip.target
}

/** Whether a tip closes rather than lie over a modal or a menu. */
export function givesWay(tip: Tip): boolean {
  return tip.kind === 'tooltip' && !isPinned(tip)
}
