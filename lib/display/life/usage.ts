// What the user is doing with a tip, as far as more than one concern has to know.
import { holdsDraft } from '../../common/focus'
import { belongsTo } from '../../dom/logicalTree'
import { openModals } from '../../layers/topLayer'
import type { Tip } from '../tips'
import { holdsFocus } from '../view/focus'
import { isMessage } from './holds'

export type Used = Pick<Tip, 'modals' | 'target' | 'view'>
export type Pinnable = Pick<Tip, 'kind' | 'options' | 'life' | 'anchor' | 'target'>

/** Whether a modal has opened over a tip, which then gets no keys and no presses. */
export function isUnderModal({ modals, target }: Used): boolean {
  return openModals().some((modal) => !modals.includes(modal) && !belongsTo(modal, target))
}

export function holdsModal({ view }: Used): boolean {
  return openModals().some((modal) => belongsTo(view.element, modal))
}

/** A draft also outlasts a modal that takes focus from it. */
export function keepsDraft(tip: Used): boolean {
  return holdsDraft(tip.view, holdsFocus(tip.view)) || (!!tip.view.typedIn && isUnderModal(tip))
}

export function holdsWork(tip: Used): boolean {
  return holdsModal(tip) || keepsDraft(tip)
}

/** Whether a tip stays open whatever else opens. One lets go of its target only to keep a draft. */
export function isPinned(tip: Pinnable): boolean {
  return tip.options.persistent || isMessage(tip.life) || tip.anchor !== tip.target
}

/** Whether a tip closes rather than lie over a modal or a menu. */
export function givesWay(tip: Pinnable): boolean {
  return tip.kind === 'tooltip' && !isPinned(tip)
}
