// Turns the bus's commands into inputs to the tips' machines.
import type { HideRequest, ShowRequest } from '../bus/events'
import type { Receivers } from '../bus/receive'
import { asRequest } from '../bus/request'
import { elementOf } from '../dom/tree'
import { pendingDismissal } from '../layers/presses'
import { durationOf } from '../options/timing'
import type { Kind } from '../options/types'
import { createTip } from './life/createTip'
import { closesOnToggle, isHeldByCode } from './life/holds'
import { isSeen } from './occlusion/sight'
import { hasId, matchRequest, type Match } from './requests'
import { liveTips, remove, tips, type DisplayContext, type Tip } from './tips'
import { hadFocus } from './view/focus'
import { warnOfHidingUnknownId } from './warnings'

function release(tip: Tip, { trigger: cause, delay }: HideRequest): void {
  tip.send('hide', cause ? { cause, delay: tip.options.delay } : { delay })
}

export function hide(kind?: Kind, payload?: string | HideRequest): Tip[] {
  const request = asRequest(payload)
  const { id, target: ref, trigger } = request
  const target = elementOf(ref)
  // The user's input is about what an element shows now. Code may mean a tip that has let go of it.
  const hasTarget = ({ anchor, target: own, sender }: Tip): boolean =>
    anchor ? anchor === target : !trigger && [own, sender?.root?.()].includes(target)
  const matches = liveTips(kind).filter((tip) =>
    ref === undefined ? id === undefined || hasId(tip, id) : target && hasTarget(tip),
  )
  for (const tip of matches.reverse()) release(tip, request)
  return matches
}

/** An id is one tip: the one that had it goes, and hands on its focus. */
function takeOverId(request: ShowRequest, tip?: Tip): void {
  for (const other of tips.filter((other) => other !== tip && other.id === request.id)) {
    if (hadFocus(other.view)) request.autoFocus ??= true
    remove(other)
  }
}

export function tipCommands(context: DisplayContext, kind: Kind): Receivers {
  const { triggers } = context

  function hold(match: Match, keepsOthersOpen?: boolean): void {
    const { trigger, ...request } = match.request
    const { target, hasContent } = match
    const cause = trigger && !durationOf(request) ? trigger : undefined
    const byUser = cause && triggers.resolve(kind, target, request)
    if (byUser?.options.disabled) return
    if (!cause) takeOverId(request, match.tip)

    const tip = match.tip ?? createTip(context, kind, target, request)
    if (cause) tip.usersRequest = request
    // What code has asked for stays when the trigger itself asks again.
    const refills = !byUser || (Object.keys(byUser.overrides).length && !isHeldByCode(tip.life))
    if (refills) tip.request = request
    if (refills && hasContent) tip.version++
    if (!cause || cause === 'click') tip.view.leavesFocus = false

    pendingDismissal.delete(tip.layer)
    const { delay } = cause ? tip.options : request
    tip.send('show', { cause, delay, keepsOthersOpen })
  }

  function showAll(): void {
    for (const target of triggers.all(kind)) {
      const enabled = (): boolean => !triggers.resolve(kind, target).options.disabled
      if (isSeen(target) && enabled()) hold(matchRequest(triggers, kind, { target })!, true)
    }
  }

  return {
    [`show::${kind}`](payload?: string | ShowRequest) {
      if (payload === undefined) return showAll()
      const match = matchRequest(triggers, kind, payload)
      if (match) hold(match)
    },

    [`toggle::${kind}`](payload: string | ShowRequest) {
      const match = matchRequest(triggers, kind, payload)
      if (!match) return
      const { request, tip } = match
      if (tip && closesOnToggle(tip.life, request.trigger)) release(tip, request)
      else hold(match)
    },

    [`hide::${kind}`](payload?: string | HideRequest) {
      const hidden = hide(kind, payload)
      if (process.env.NODE_ENV !== 'production' && !hidden.length) {
        warnOfHidingUnknownId(triggers, kind, asRequest(payload).id)
      }
    },

    [`disable::${kind}`]: (payload?: string | HideRequest) => hide(kind, payload),
  }
}
