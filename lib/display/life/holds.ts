// Who holds a tip, and what each command does to that.
import { durationOf } from '../../options/timing'
import type { Cause } from '../../options/types'
import type { Command, Facts, Hold, Life } from './states'

const isFromCode = (hold: Hold): boolean => hold === 'code' || hold === 'prop' || hold === 'message'

export const isHeldByCode = ({ holds }: Life): boolean => holds.some(isFromCode)
export const isMessage = ({ holds }: Life): boolean => holds.includes('message')
export const usersHolds = ({ holds }: Life): Cause[] =>
  holds.filter((hold): hold is Cause => !isFromCode(hold))

/** Code holds only a message or a persistent tip. */
function holdFromCode(facts: Facts): Hold | undefined {
  const { options, overrides, controlled } = facts.request()
  if (durationOf(overrides)) return 'message'
  if (options.persistent) return controlled ? 'prop' : 'code'
}

export function afterShow(life: Life, facts: Facts, command: Command): Partial<Life> {
  const { cause, keepsOthersOpen } = command
  const added = cause ?? holdFromCode(facts)
  // Each request from code takes the place of the one before.
  const replaced = cause ? [cause] : [added, 'code', 'message']
  return {
    holds: life.holds.filter((hold) => !replaced.includes(hold)).concat(added ?? []),
    keepsOthersOpen: keepsOthersOpen || (!cause && facts.request().controlled),
  }
}

/** Code releases every hold, `blur` all of the user's, and a click on the trigger code's too. */
export function holdsAfterHide({ holds }: Life, facts: Facts, { cause }: Command): Hold[] {
  const blurs = cause === 'focus' && facts.request().options.triggers.includes('blur')
  const stays = (hold: Hold): boolean =>
    isFromCode(hold) ? cause !== 'click' : hold !== cause && !blurs
  return cause ? holds.filter(stays) : []
}

/** A click pins a tip that hover or focus holds, and closes any other. So does code, once it shows. */
export function closesOnToggle(life: Life, cause?: Cause): boolean {
  const isHeldOnlyByCode = life.holds.every(isFromCode)
  if (!cause) return life.state !== 'delayed' || isHeldOnlyByCode
  return life.holds.includes(cause) || (isHeldOnlyByCode && !life.timer)
}
