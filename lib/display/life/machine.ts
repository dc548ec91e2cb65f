// A tip's life: a state and an input give the next state and its effects.
import { delayOf, durationOf, hoverDelayOf, LONG_PRESS, RETRY, SWEEP } from '../../options/timing'
import type { Cause } from '../../options/types'
import { afterShow, holdsAfterHide, isMessage, usersHolds } from './holds'
import type { Command, Facts, Input, Life, State, Step, Timer } from './states'

/** A rule that returns nothing leaves the tip as it is. */
type Rule = (life: Life, facts: Facts, command: Command) => Step | undefined

const giveUp = (): Step => [{ state: 'closed', timer: undefined }, 'giveUp']
const askToHide = (cause?: Cause): Step => [{ cause, timer: undefined }, 'askToHide']

function showDelay(facts: Facts, { cause, delay, isTap }: Command): number {
  const { options, hoverDelay } = facts.request()
  if (cause === 'touch') return isTap ? 0 : LONG_PRESS
  const own = delayOf('show', delay)
  if (own !== undefined || cause !== 'hover') return own ?? 0
  const usual = hoverDelayOf('show', hoverDelay)
  // Without any delay, a sweep down a column would prefetch for every row.
  return facts.isWarm() ? Math.min(usual, options.prefetch ? SWEEP : 0) : usual
}

function hideDelay(facts: Facts, { cause, delay }: Command): number {
  if (cause === 'touch') return 0
  const usual = cause === 'hover' ? hoverDelayOf('hide', facts.request().hoverDelay) : 0
  return delayOf('hide', delay) ?? usual
}

/** Adds to a step the changes that come before its own. */
function precededBy(before: Partial<Life>, [changes, ...effects]: Step): Step {
  return [{ ...before, ...changes }, ...effects]
}

function endShowDelay(facts: Facts, cause?: Cause): Step {
  if (facts.isPassing(cause)) return [{ timer: { ms: RETRY, cause } }]
  return [{ state: 'waiting', cause, timer: undefined }, 'load', 'look']
}

function startShowDelay(facts: Facts, ms: number, cause?: Cause): Step {
  if (!facts.request().options.prefetch) return [{ timer: { ms, cause } }]
  const maySweep = cause === 'hover' || cause === 'touch' || facts.isPassing(cause)
  if (!maySweep) return [{ timer: { ms, cause } }, 'load']
  return [{ timer: { ms: Math.min(ms, SWEEP), rest: Math.max(ms - SWEEP, 0), cause } }]
}

function endHideDelay(facts: Facts, cause?: Cause): Step {
  if (cause === 'hover' && facts.isCrossing()) return [{ timer: { ms: RETRY, cause } }]
  return cause && facts.isInUse(cause) ? [{ timer: { cause } }] : askToHide(cause)
}

const hideUnopened: Rule = (life, facts, command) => {
  const holds = holdsAfterHide(life, facts, command)
  return holds.length ? [{ holds }] : giveUp()
}

const look: Rule = ({ cause }, facts) => {
  if (facts.isGone() || (cause && facts.ask('isInTheWay'))) return giveUp()
  if (!facts.isEmpty() && !facts.ask('isHidden')) return [{}, 'askToShow']
}

function waitsForTarget({ holds }: Life, facts: Facts): boolean {
  return holds.includes('code') || !!facts.request().controlled
}

function isAwaited(life: Life, facts: Facts): boolean {
  // Focus arrives before the scroll that brings its element into view.
  const isUserThere = life.holds.includes('focus') || life.holds.includes('hover')
  return isUserThere || waitsForTarget(life, facts)
}

function keepsWaiting(life: Life, facts: Facts): boolean {
  return isAwaited(life, facts) || (facts.isLoading() && !facts.ask('isHidden'))
}

/** Closes without a fade. With `returns`, the tip then waits to open again. */
function vanish(returns?: boolean): Step {
  return precededBy({ returns }, [...askToHide(), 'skipFade'])
}

/** The time of a message runs from when it is on screen. */
function messageTimer(facts: Facts): Timer | undefined {
  const ms = durationOf(facts.request().overrides)
  return ms ? { ms } : undefined
}

const release: Rule = () => [{ holds: [], timer: undefined }]

const RULES: Record<State, Partial<Record<Input, Rule>>> = {
  delayed: {
    show(life, facts, command) {
      const held = afterShow(life, facts, command)
      const delay = showDelay(facts, command)
      if (!delay) return precededBy(held, endShowDelay(facts, command.cause))
      return life.timer ? [held] : precededBy(held, startShowDelay(facts, delay, command.cause))
    },
    timeout(life, facts) {
      const { rest, cause } = life.timer ?? {}
      if (!rest) return endShowDelay(facts, cause)
      if (facts.isPassing(cause)) return [{ timer: { ms: RETRY, rest, cause } }]
      return [{ timer: { ms: rest, cause } }, 'load']
    },
    hide: hideUnopened,
    release,
  },

  waiting: {
    show: (life, facts, command) => [afterShow(life, facts, command)],
    look,
    change: (life, facts) =>
      look(life, facts, {}) ?? (keepsWaiting(life, facts) ? undefined : giveUp()),
    allowed: (_, facts) => [{ state: 'open', timer: messageTimer(facts) }, 'open'],
    vetoed: giveUp,
    hide: hideUnopened,
    release,
  },

  open: {
    show(life, facts, command) {
      const timer = command.cause ? isMessage(life) && life.timer : messageTimer(facts)
      return [{ ...afterShow(life, facts, command), timer: timer || undefined }]
    },
    faded: () => [{}, 'announceShown'],
    change(life, facts) {
      const { timer } = life
      if (facts.isGone()) return vanish()
      if (facts.ask('isHidden') && !facts.staysOpenUnseen()) {
        return vanish(waitsForTarget(life, facts))
      }
      const isEmpty = facts.isEmpty() && !facts.isLoading()
      if (isEmpty && isAwaited(life, facts)) return vanish(true)
      if (isEmpty || facts.isEmptied() || facts.ask('isInTheWay')) return askToHide()
      if (timer && !timer.ms) return endHideDelay(facts, timer.cause)
    },
    hide(life, facts, command) {
      const { cause } = command
      const holds = holdsAfterHide(life, facts, command)
      if (holds.length) return [{ holds }]
      const ms = hideDelay(facts, command)
      if (!ms) return precededBy({ holds }, endHideDelay(facts, cause))
      const isHiding = life.timer?.ms && !isMessage(life)
      return [{ holds, timer: isHiding ? life.timer : { ms, cause } }]
    },
    timeout(life, facts) {
      const holds = life.holds.filter((hold) => hold !== 'message')
      if (holds.length) return [{ holds, timer: undefined }, 'dropMessage']
      return precededBy({ holds }, endHideDelay(facts, life.timer?.cause))
    },
    release,
    allowed: () => [{ state: 'closing' }, 'withdraw'],
  },

  closing: {
    faded(life) {
      if (!life.returns) return [{ state: 'closed' }, 'finish']
      const [cause] = usersHolds(life)
      return [
        { state: 'waiting', cause, returns: false, keepsOthersOpen: !cause },
        'finish',
        'look',
      ]
    },
  },

  closed: {},
}

export const NEW_LIFE: Life = { state: 'delayed', holds: [] }

export function next(life: Life, input: Input, facts: Facts, command: Command = {}): Step {
  return RULES[life.state][input]?.(life, facts, command) ?? [{}]
}
