// What the machine asks about a tip and the page.
import type { Cause, Kind } from '../../bus/options'
import { INSIDE, isBlank } from '../../bus/request'
import { REPEATING_FOR, SCROLLING_FOR, WARM_FOR } from '../../bus/timing'
import { activity } from '../../dom/clock'
import { activeElement } from '../../dom/focus'
import { belongsTo } from '../../dom/logicalTree'
import { isRendered } from '../../dom/rendered'
import { contains } from '../../dom/tree'
import { boxOf, overlap } from '../../geometry/measure'
import { hasOpenDropdown } from '../../layers/dropdowns'
import { openModals } from '../../layers/topLayer'
import { isCrossing, isInGap } from '../place/crossing'
import { isSeen } from '../place/sight'
import { attachedTarget, openTips, type Tip } from '../tips'
import { isDrawnEmpty } from '../view/parts'
import { dropdownsOf } from '../view/view'
import type { Facts } from './states'

export const lastTooltip = { closedAt: 0 }

/** Whether a modal has opened over a tip, which then gets no keys and no presses. */
export function isUnderModal({ modals, target }: Tip): boolean {
  return openModals().some((modal) => !modals.includes(modal) && !belongsTo(modal, target))
}

function holdsModal({ view }: Tip): boolean {
  return openModals().some((modal) => belongsTo(view.element, modal))
}

function holdsFocus({ view }: Tip): boolean {
  return belongsTo(view.element, activeElement())
}

/** Whether the user has typed in a tip, and has not gone on to anything but a modal. */
export function holdsDraft(tip: Tip): boolean {
  if (!tip.view.typedIn) return false
  // Focus is nowhere when a phone's keyboard has closed, or a dropdown has yet to give it back.
  return holdsFocus(tip) || activeElement() === document.body || isUnderModal(tip)
}

/** Whether a tip stays on its row, whatever becomes of its element. */
export function keepsRow({ view, resolved }: Pick<Tip, 'view' | 'resolved'>): boolean {
  return !!(view.typedIn && resolved.row)
}

function isPointerCrossing({ target, view, options }: Tip): boolean {
  return !!options.interactive && isCrossing(target, view.element)
}

function isPassing(kind: Kind, cause?: Cause): boolean {
  if (cause === 'focus') return Date.now() - activity.repeatedAt < REPEATING_FOR
  if (cause !== 'hover') return false
  const isHeadedFor = (other: Tip): unknown => other.life.timer && isPointerCrossing(other)
  return Date.now() - activity.scrolledAt < SCROLLING_FOR || openTips(kind).some(isHeadedFor)
}

function isInUse(tip: Tip, cause: Cause): boolean {
  const { target, view } = tip
  if (holdsModal(tip)) return true
  if (cause === 'click' || cause === 'touch') return false
  if (holdsDraft(tip) || dropdownsOf(view)?.list().length) return true
  if (cause === 'focus') return holdsFocus(tip)

  // An application's own trigger does not hold the tip while the pointer is on it.
  const onTip = !tip.sender && !!view.element?.matches(':hover')
  const onMarked = !!document.querySelector(INSIDE + ':hover') && !target?.closest(INSIDE)
  const isPinnedInside = (inner: Tip): boolean =>
    inner.life.holds.includes('click') && contains(view.element, inner.target)
  const inGap = tip.options.interactive && isInGap(target, view.element)
  return onTip || inGap || onMarked || openTips().some(isPinnedInside)
}

/** Whether a tooltip's own trigger has opened a popover. One that came with the tooltip is none. */
function isOpenedBy(popover: Tip, { target, view }: Tip): boolean {
  const { cause, holds } = popover.life
  const control = view.aria!.control()
  if (cause && !holds.includes('click')) return false
  if (popover.view.aria?.control() !== control) return false
  // On a wrapper, a tooltip may be about more than the control, so it stays where there is room.
  const onWrapper = popover.target !== control && !contains(popover.target, target)
  return !onWrapper || overlap(popover.view.element, view.element)
}

/** Whether the user's tooltip would lie over what its own trigger has opened. */
function coversOwnPopup(tip: Tip): boolean {
  const control = tip.life.holds.length && tip.view.aria?.control()
  if (!control) return false
  return (
    hasOpenDropdown(control.closest('button,summary,[role=button]') ?? control) ||
    openTips('popover').some((popover) => isOpenedBy(popover, tip))
  )
}

function isInTheWay(tip: Tip): boolean {
  if (tip.life.detached) return false
  const yields = tip.kind === 'tooltip' && !tip.options.persistent
  if (!isUnderModal(tip)) return yields && coversOwnPopup(tip)
  const inUse = holdsModal(tip) || holdsDraft(tip)
  return tip.state === 'waiting' || (yields && !inUse)
}

export function factsOf(tip: Tip): Facts {
  const { kind, target, parts, view } = tip
  return {
    request: () => tip.resolved,
    isWarm: () =>
      kind === 'tooltip' &&
      (openTips(kind).length > 0 || Date.now() - lastTooltip.closedAt < WARM_FOR),
    isPassing: (cause) => isPassing(kind, cause),
    isCrossing: () => isPointerCrossing(tip),
    isInUse: (cause) => isInUse(tip, cause),
    isEmpty() {
      // A control in it may have swapped the content for a component that is still loading.
      const isEmptied = !!view.wasFilled && !view.focused && isDrawnEmpty(view.element)
      return isEmptied || (isBlank(parts.title) && isBlank(parts.content))
    },
    isLoading: () => parts.loading > 0,
    hasLostRow() {
      const { row } = tip.resolved
      // A row that is hidden is gone for the user, but one that is still to be shown is not.
      return !!row && (!!row.isOutdated || (!!view.element && !isRendered(boxOf(target!))))
    },
    keepsRow: () => keepsRow(tip),
    isGone() {
      const root = tip.sender?.root
      if (tip.life.detached) return !!root && !root()?.isConnected
      // Code may ask for a tip before its target is put in the page. The user cannot.
      const wasThere = view.element || tip.life.holds.length
      const removed = wasThere && target?.isConnected === false
      // A request that was made for another target needs no trigger.
      const needsTrigger = tip.sender && tip.resolved.target === target
      return removed || !!(needsTrigger && !tip.resolved.sender)
    },
    // A tip with no target is seen for as long as the dialog that it is drawn in.
    isSeen: () =>
      attachedTarget(tip)
        ? isSeen(target!, tip.life.holds.includes('hover'))
        : !view.host || isRendered(view.host),
    staysOpenUnseen() {
      const inUse = holdsModal(tip) || holdsDraft(tip) || (kind === 'popover' && holdsFocus(tip))
      return (inUse || keepsRow(tip)) && !!target && isRendered(boxOf(target))
    },
    isInTheWay: () => isInTheWay(tip),
  }
}
