// On a page that goes on changing, a tip gets a full step only now and then. In between it only moves.
import { onScopeDispose } from 'vue'
import type { TipHooks } from '../../core/display/hooks'
import { isOpen, type Tip } from '../../core/display/tips'
import { stepSoon } from '../../core/display/tracker'
import type { Feature } from '../../core/feature'
import { hasLayout } from '../../dom/rendered'
import { boxOf, isInWindow } from '../../geometry/measure'

/** How many changes in a row each get their full step, before the page counts as busy. */
const BURST = 3
/** How long a busy page waits between full steps, and a still one until it is at rest, in ms. */
const INTERVAL = 110

function pace(tip: Tip): TipHooks {
  /** The full steps that changes may still bring in this interval. */
  let stepsLeft = BURST
  /** A change in this interval has gone without its full step. */
  let isOwed = false
  let timer = 0

  function endInterval(): void {
    timer = 0
    stepsLeft = isOwed ? 1 : BURST
    if (isOwed) stepSoon(tip)
    isOwed = false
  }

  function postpones(): boolean {
    isOwed ||= !stepsLeft
    return !stepsLeft
  }

  /** A tip must not first follow a target that was removed, hidden or scrolled far away. */
  const isUrgent = (): boolean => isOpen(tip) && !!tip.anchor && !isInWindow(boxOf(tip.anchor))

  onScopeDispose(() => clearTimeout(timer))
  return {
    onlyMoves() {
      if (!hasLayout() || (!stepsLeft && isUrgent())) return false
      if (postpones()) return true
      stepsLeft--
      timer ||= setTimeout(endInterval, INTERVAL)
      return false
    },
    // The `movement` feature sees a target move, but only a step sees the application's own rect do so.
    skipsMutation: () => !tip.options.getAnchorRect && postpones(),
  }
}

export const busyPage: Feature = { tip: pace }
