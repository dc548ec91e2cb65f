// A tip's life: a state and an input give the next state and its effects.
import type { Cause } from '../../bus/options'
import { LONG_PRESS } from '../../bus/request'
import { delayOf, hoverDelayOf, RETRY, SWEEP } from '../../bus/timing'
import type { Command, Facts, Input, Life, State, Step } from './states'

/** A rule that returns nothing leaves the tip as it is. */
type Rule = (life: Life, facts: Facts, command: Command) => Step | undefined

const giveUp = (): Step => [{ state: 'closed', timer: undefined }, 'giveUp']
const askToHide = (cause?: Cause): Step => [{ cause, timer: undefined }, 'askToHide']

function hold({ holds }: Life, facts: Facts, { cause, keepsOthersOpen }: Command): Partial<Life> {
  return {
    holds: cause && !holds.includes(cause) ? [...holds, cause] : holds,
    keepsOthersOpen: keepsOthersOpen || (!cause && facts.request().controlled),
  }
}

/** The holds that are left after a hide. Code releases them all, and so does `blur`. */
function holdsAfter({ holds }: Life, facts: Facts, { cause }: Command): Cause[] {
  const blurs = cause === 'focus' && facts.request().options.triggers.includes('blur')
  return cause && !blurs ? holds.filter((held) => held !== cause) : []
}

function showDelay(facts: Facts, { cause, delay }: Command): number {
  const { options, hoverDelay } = facts.request()
  if (cause === 'touch') return LONG_PRESS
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
function along(before: Partial<Life>, [changes, ...effects]: Step): Step {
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
  const holds = holdsAfter(life, facts, command)
  return holds.length ? [{ holds }] : giveUp()
}

const look: Rule = ({ cause }, facts) => {
  if (facts.isGone() || (cause && facts.ask('isInTheWay'))) return giveUp()
  if (!facts.isEmpty() && !facts.ask('isHidden')) return [{}, 'askToShow']
}

function keepsWaiting({ holds }: Life, facts: Facts): boolean {
  // Focus arrives before the scroll that brings its element into view.
  const held = holds.includes('focus') || holds.includes('hover')
  return held || facts.request().controlled || (facts.isLoading() && !facts.ask('isHidden'))
}

const release: Rule = () => [{ holds: [], timer: undefined }]

const RULES: Record<State, Partial<Record<Input, Rule>>> = {
  delayed: {
    show(life, facts, command) {
      const held = hold(life, facts, command)
      const delay = showDelay(facts, command)
      if (!delay) return along(held, endShowDelay(facts, command.cause))
      return life.timer ? [held] : along(held, startShowDelay(facts, delay, command.cause))
    },
    timeout(life, facts) {
      const { rest, cause } = life.timer!
      if (!rest) return endShowDelay(facts, cause)
      if (facts.isPassing(cause)) return [{ timer: { ms: RETRY, rest, cause } }]
      return [{ timer: { ms: rest, cause } }, 'load']
    },
    hide: hideUnopened,
    release,
  },

  waiting: {
    show: (life, facts, command) => [hold(life, facts, command)],
    look,
    change: (life, facts) =>
      look(life, facts, {}) ?? (keepsWaiting(life, facts) ? undefined : giveUp()),
    allowed: () => [{ state: 'open' }, 'open'],
    vetoed: giveUp,
    hide: hideUnopened,
    release,
  },

  open: {
    show: (life, facts, command) => [{ ...hold(life, facts, command), timer: undefined }],
    faded: () => [{}, 'announceShown'],
    change({ timer }, facts) {
      const lost = facts.isGone() || (facts.ask('isHidden') && !facts.staysOpenUnseen())
      if (lost) return [...askToHide(), 'skipFade']
      const emptied = facts.isEmpty() && !facts.isLoading()
      if (emptied || facts.ask('isInTheWay')) return askToHide()
      if (timer && !timer.ms) return endHideDelay(facts, timer.cause)
    },
    hide(life, facts, command) {
      const { cause } = command
      const holds = holdsAfter(life, facts, command)
      if (holds.length) return [{ holds }]
      const ms = hideDelay(facts, command)
      if (!ms) return along({ holds }, endHideDelay(facts, cause))
      return [{ holds, timer: life.timer?.ms ? life.timer : { ms, cause } }]
    },
    timeout: ({ timer }, facts) => endHideDelay(facts, timer!.cause),
    release,
    allowed: () => [{ state: 'closing' }, 'withdraw'],
  },

  closing: {
    faded: () => [{ state: 'closed' }, 'finish'],
  },

  closed: {},
}

export const NEW_LIFE: Life = { state: 'delayed', holds: [] }

export function next(life: Life, input: Input, facts: Facts, command: Command = {}): Step {
  return RULES[life.state][input]?.(life, facts, command) ?? [{}]
}

/** A click pins a tip that hover or focus holds, and closes any other. So does code, once it shows. */
export function closesOnToggle({ state, holds, timer }: Life, cause?: Cause): boolean {
  if (!cause) return state !== 'delayed' || !holds.length
  const openedByCode = !holds.length && !timer
  return holds.includes(cause) || openedByCode
}

/** Whether a click or code has opened a tip. Only such a tip may take focus. */
export function isAskedFor({ cause, holds }: Life): boolean {
  return !cause || holds.includes('click')
}
