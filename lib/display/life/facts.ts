// What the machine asks about a tip and the page.
import { isRendered } from '../../dom/rendered'
import { contains } from '../../dom/tree'
import { boxOf } from '../../geometry/measure'
import { INSIDE } from '../../layers/markup'
import { isBlank } from '../../options/content'
import { REPEATING_FOR, SCROLLING_FOR, WARM_FOR } from '../../options/timing'
import type { Cause } from '../../options/types'
import { isCrossing, isInGap } from '../place/crossing'
import { ask, openTips, type Tip } from '../tips'
import { holdsFocus } from '../view/focus'
import { isDrawnEmpty } from '../view/parts'
import type { Facts } from './states'
import { holdsModal, holdsWork, keepsDraft } from './usage'

function isPassing(
  { kind, context: { input } }: Pick<Tip, 'kind' | 'context'>,
  cause?: Cause,
): boolean {
  if (cause === 'focus') return Date.now() - input.repeatedAt < REPEATING_FOR
  if (cause !== 'hover') return false
  const isHeadedFor = (other: Tip): boolean => !!other.life.timer?.cause && isCrossing(other)
  return Date.now() - input.scrolledAt < SCROLLING_FOR || openTips(kind).some(isHeadedFor)
}

function isInUse(tip: Tip, cause: Cause): boolean {
  const { target, view } = tip
  if (holdsModal(tip)) return true
  if (cause === 'click' || cause === 'touch') return false
  if (keepsDraft(tip) || ask(tip, 'hasPopup')) return true
  if (cause === 'focus') return holdsFocus(tip.view)

  // An application's own trigger does not hold the tip while the pointer is on it.
  const onTip = !tip.sender && !!view.element?.matches(':hover')
  const onMarked = !!document.querySelector(INSIDE + ':hover') && !target?.closest(INSIDE)
  const isClickedInside = (inner: Tip): boolean =>
    inner.life.holds.includes('click') && contains(view.element, inner.target)
  return onTip || isInGap(tip) || onMarked || openTips().some(isClickedInside)
}

function isGone(
  { anchor, sender, resolved, view }: Pick<Tip, 'anchor' | 'sender' | 'resolved' | 'view'>,
  wasThere?: boolean,
): boolean {
  // A tip with no anchor lasts as long as the dialog that it is drawn in.
  if (!anchor) return !!view.host && !isRendered(view.host)
  // A request that was made for another target, or that stands alone, needs no trigger.
  const needsTrigger = sender && resolved.target === anchor && !resolved.standsAlone
  return !!(wasThere && !anchor.isConnected) || !!(needsTrigger && !resolved.sender)
}

export function factsOf(tip: Tip): Facts {
  const { context, kind, target, parts } = tip
  // Code may ask for a tip before its target is put in the page.
  let wasThere = target?.isConnected
  return {
    request: () => tip.resolved,
    ask: (question) => ask(tip, question),
    isWarm: () =>
      kind === 'tooltip' &&
      (openTips(kind).length > 0 || Date.now() - context.tooltipClosedAt < WARM_FOR),
    isPassing: (cause) => isPassing(tip, cause),
    isCrossing: () => isCrossing(tip),
    isInUse: (cause) => isInUse(tip, cause),
    isEmpty: () => isBlank(parts.title) && isBlank(parts.content),
    isEmptied() {
      const { wasFilled, focused, element } = tip.view
      // A control in it may have swapped the content for a component that is still loading.
      return !!wasFilled && !focused && !parts.loading && isDrawnEmpty(element)
    },
    isLoading: () => parts.loading > 0,
    isGone: () => isGone(tip, (wasThere ||= target?.isConnected)) || ask(tip, 'isGone'),
    staysOpenUnseen() {
      const inUse = holdsWork(tip) || (kind === 'popover' && holdsFocus(tip.view))
      return (inUse || ask(tip, 'hasDraft')) && !!target && isRendered(boxOf(target))
    },
  }
}
