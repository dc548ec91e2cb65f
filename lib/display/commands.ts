// Turns the bus's commands into inputs to the tips' machines.
import type { HideRequest, ShowRequest } from '../bus/events'
import type { Receivers } from '../bus/receive'
import { asRequest, type ResolvedRequest } from '../bus/request'
import { hasContent, matchesHide, matchShow } from '../common/commands'
import { pendingDismissal } from '../layers/presses'
import { durationOf } from '../options/timing'
import type { Kind } from '../options/types'
import { warnOfBadShow, warnOfHidingUnknownId } from '../warnings/commands'
import { createTip } from './life/createTip'
import { takeOverId } from './life/effects'
import { closesOnToggle, isHeldByCode } from './life/holds'
import { isSeen } from './occlusion/sight'
import { liveTips, type DisplayContext, type Tip } from './tips'

interface Manner {
  toggles?: boolean
  keepsOthersOpen?: boolean
}

function release(tip: Tip, { trigger: cause, delay }: HideRequest): void {
  tip.send('hide', cause ? { cause, delay: tip.options.delay } : { delay })
}

/** The tips that a hide means, the newest first. */
function tipsMeantBy(request: HideRequest, kind?: Kind): Tip[] {
  // The user's input is about what an element shows now. Code may mean a tip that has let go of it.
  const targetsOf = ({ anchor, target, sender }: Tip): Tip['target'][] =>
    anchor || request.trigger ? [anchor] : [target, sender?.root?.() ?? null]
  return liveTips(kind)
    .filter((tip) => targetsOf(tip).some((target) => matchesHide(request, { id: tip.id, target })))
    .reverse()
}

export function hideAll(): void {
  for (const tip of tipsMeantBy({})) release(tip, {})
}

export function tipCommands(context: DisplayContext, kind: Kind): Receivers {
  const { triggers } = context
  const lookup = {
    find: (id: string): HTMLElement | undefined => triggers.find(kind, id),
    resolve: (target: HTMLElement | null): ResolvedRequest => triggers.resolve(kind, target),
  }

  function show(payload: string | ShowRequest, { toggles, keepsOthersOpen }: Manner = {}): void {
    const sent = asRequest(payload)
    const attached = liveTips(kind).filter((tip) => tip.anchor === tip.target)
    const match = matchShow(sent, attached, lookup)
    if (process.env.NODE_ENV !== 'production') warnOfBadShow(kind, sent, match)
    if (!match) return
    const { trigger, ...request } = match.request
    const { target } = match
    if (toggles && match.tip && closesOnToggle(match.tip.life, trigger)) {
      return release(match.tip, match.request)
    }

    // A tip follows its target, so there the rect is out of date as soon as it is sent.
    if (target) delete request.rect
    const cause = durationOf(request) ? undefined : trigger
    const byUser = cause && triggers.resolve(kind, target, request)
    if (byUser?.options.disabled) return

    // A trigger's own request says nothing that the tip would not read from that trigger.
    const isTriggersOwn = byUser && !Object.keys(byUser.overrides).length
    const tip = match.tip ?? createTip(context, kind, target, isTriggersOwn ? {} : request)
    if (cause) tip.usersRequest = request
    // What code has asked for stays when the trigger itself asks again.
    const refills = !byUser || (!isTriggersOwn && !isHeldByCode(tip.life))
    if (refills) tip.request = request
    if (refills && hasContent(sent)) tip.version++
    if (!cause) takeOverId(tip)
    if (!cause || cause === 'click') tip.view.leavesFocus = false

    pendingDismissal.delete(tip.layer)
    const { delay } = cause ? tip.options : request
    tip.send('show', { cause, delay, isTap: request.tap, keepsOthersOpen })
  }

  function showAll(): void {
    for (const target of triggers.all(kind)) {
      if (isSeen(target) && !lookup.resolve(target).options.disabled)
        show({ target }, { keepsOthersOpen: true })
    }
  }

  return {
    [`show::${kind}`]: (payload?: string | ShowRequest) =>
      payload === undefined ? showAll() : show(payload),

    [`toggle::${kind}`]: (payload: string | ShowRequest) => show(payload, { toggles: true }),

    [`hide::${kind}`](payload?: string | HideRequest) {
      const request = asRequest(payload)
      const meant = tipsMeantBy(request, kind)
      if (process.env.NODE_ENV !== 'production' && !meant.length) {
        warnOfHidingUnknownId(kind, request, lookup)
      }
      for (const tip of meant) release(tip, request)
    },

    [`disable::${kind}`](payload?: string | HideRequest) {
      for (const tip of tipsMeantBy(asRequest(payload), kind)) {
        if (!tip.resolved.standsAlone) release(tip, {})
      }
    },
  }
}
