// Turns the bus's commands into inputs to the tips' machines.
import type { HideRequest, ShowRequest } from '../bus/events'
import type { Kind } from '../bus/options'
import type { Receivers } from '../bus/receive'
import { asRequest, type Triggers } from '../bus/request'
import { clock } from '../dom/clock'
import { elementOf } from '../dom/tree'
import { closesOnToggle } from './life/machine'
import { createTip, type Tip } from './life/tip'
import { isSeen } from './place/sight'
import { hasId, subjectOf, type Subject } from './requests'
import { liveTips } from './tips'
import { doomed } from './view/dismiss'
import { warnOfHidingUnknownId } from './warnings'

function hold({ kind, target, cause, ask, tip }: Subject, shares?: boolean): void {
  if (cause && ask.read().options.disabled) return
  // What code has asked for stays when the trigger itself asks again.
  const saysMore = !cause || Object.keys(ask.request).length
  if (!tip) tip = createTip(kind, target, ask)
  else if (saysMore) tip.ask = ask

  doomed.delete(tip)
  const { delay } = cause ? tip.options : ask.request
  tip.send('show', { cause, delay, shares, elapsed: clock.behind })
}

function release(tip: Tip, { trigger: cause, delay }: HideRequest): void {
  tip.send('hide', cause ? { cause, delay: tip.options.delay } : { delay })
}

export function hide(kind?: Kind, payload?: string | HideRequest): Tip[] {
  const request = asRequest(payload)
  const { id, target: ref } = request
  const target = elementOf(ref)
  const matches = liveTips(kind).filter((tip) =>
    ref === undefined ? id === undefined || hasId(tip, id) : target && tip.target === target,
  )
  for (const tip of matches.reverse()) release(tip, request)
  return matches
}

export function tipCommands(triggers: Triggers, kind: Kind): Receivers {
  function showAll(): void {
    for (const target of triggers.all(kind)) {
      const enabled = (): boolean => !triggers.read(kind, target).options.disabled
      if (isSeen(target) && enabled()) hold(subjectOf(triggers, kind, { target })!, true)
    }
  }

  return {
    [`show::${kind}`](payload?: string | ShowRequest) {
      if (payload === undefined) return showAll()
      const subject = subjectOf(triggers, kind, payload)
      if (subject) hold(subject)
    },

    [`toggle::${kind}`](payload: string | ShowRequest) {
      const subject = subjectOf(triggers, kind, payload)
      if (!subject) return
      const { tip, cause, ask } = subject
      if (!tip || !closesOnToggle(tip.life, cause)) hold(subject)
      else release(tip, { trigger: cause, delay: ask.request.delay })
    },

    [`hide::${kind}`](payload?: string | HideRequest) {
      const hidden = hide(kind, payload)
      if (process.env.NODE_ENV !== 'production' && !hidden.length) {
        warnOfHidingUnknownId(triggers, kind, asRequest(payload).id)
      }
    },

    [`disable::${kind}`](payload?: string | HideRequest) {
      const { id, target: ref } = asRequest(payload)
      const target = id ? triggers.find(kind, id) : elementOf(ref)
      for (const tip of liveTips(kind)) {
        if (payload === undefined || (target && tip.target === target)) tip.send('close')
      }
    },
  }
}
