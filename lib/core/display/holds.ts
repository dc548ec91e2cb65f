// Who holds a tip open, and what each command does to that.
import { durationOf } from '../../options/timing'
import type { Cause } from '../../options/types'
import type { Hold, Tip } from './tips'

const isFromCode = (hold: Hold): boolean => hold === 'code' || hold === 'prop' || hold === 'message'

export const isHeldByCode = ({ holds }: Tip): boolean => holds.some(isFromCode)

/** A message lasts its `duration`, whatever the pointer and focus do. */
export const isMessage = ({ holds }: Tip): boolean => holds.includes('message')

export const usersHolds = ({ holds }: Tip): Cause[] =>
  holds.filter((hold): hold is Cause => !isFromCode(hold))

/** Code holds only a message or a persistent tip. */
function holdFromCode({ request, options, resolved }: Tip): Hold | undefined {
  if (durationOf(request)) return 'message'
  if (options.persistent) return resolved.controlled ? 'prop' : 'code'
}

export function addHold(tip: Tip, cause?: Cause): void {
  const added = cause ?? holdFromCode(tip)
  // A request from code takes the place of the one before, and of a long press.
  const replaced = cause ? [cause] : [added, 'code', 'message', 'touch']
  tip.holds = tip.holds.filter((hold) => !replaced.includes(hold)).concat(added ?? [])
}

/**
 * Code releases every hold, `blur` all of the user's, and a click on the trigger code's too.
 * Returns whether the tip stays. A finger that lifts early takes back only its own long press.
 */
export function releaseHolds(tip: Tip, cause?: Cause): boolean {
  if (cause === 'touch' && !tip.holds.includes(cause)) return true
  const blurs = cause === 'focus' && tip.resolved.triggers.includes('blur')
  const stays = (hold: Hold): boolean =>
    isFromCode(hold) ? cause !== 'click' : hold !== cause && !blurs
  tip.holds = cause ? tip.holds.filter(stays) : []
  return tip.holds.length > 0
}

/** A click pins a tip that hover or focus holds, and closes any other. So does code, once it shows. */
export function closesOnToggle({ holds, state, timer }: Tip, cause?: Cause): boolean {
  const isHeldOnlyByCode = holds.every(isFromCode)
  if (!cause) return state !== 'delayed' || isHeldOnlyByCode
  return holds.includes(cause) || (isHeldOnlyByCode && !timer)
}
