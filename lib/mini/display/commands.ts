// Passes each command on to the tips that it is about.
import type { HideRequest, ShowRequest } from '../../bus/events'
import { receive } from '../../bus/receive'
import { asRequest } from '../../bus/request'
import { matchesHide, matchShow } from '../../common/commands'
import { warnOfHidingUnknownId } from '../../warnings/commands'
import type { Triggers } from '../request'
import { warnOfBadCommand } from '../warnings'
import { createTip } from './createTip'
import { isOpen, liveTips, tips } from './tips'

/** Returns the undos. */
export function receiveCommands(triggers: Triggers): (() => void)[] {
  function show(payload?: string | ShowRequest, toggles?: boolean): void {
    const match = matchShow(asRequest(payload), liveTips(), triggers)
    if (process.env.NODE_ENV !== 'production') warnOfBadCommand(payload, match)
    if (!match) return
    const { request, target, tip = createTip(triggers, target) } = match
    // A toggle opens a tip whose delay the user is waiting out.
    if (toggles && match.tip && (isOpen(tip) || !tip.holds.size)) return tip.hide(request)
    for (const other of tips) {
      // An id is one tip, and so is a target, where the last one may still be fading.
      const isPrevious = other.id === request.id || (target && other.target === target)
      if (other !== tip && isPrevious) other.remove()
    }
    tip.show(request)
  }

  function hide(payload?: string | HideRequest): void {
    const request = asRequest(payload)
    const matches = liveTips().filter((tip) => matchesHide(request, tip))
    if (process.env.NODE_ENV !== 'production' && !matches.length) {
      warnOfHidingUnknownId('tooltip', request, triggers)
    }
    for (const tip of matches.reverse()) tip.hide(request)
  }

  return [
    receive('show::tooltip', show),
    receive('toggle::tooltip', (payload) => show(payload, true)),
    receive('hide::tooltip', hide),
    receive('hide::all', hide),
  ]
}
