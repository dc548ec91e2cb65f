// A tip's life: what each input does in each state.
//
//   delayed ──> waiting ──> open ──> closing ──> closed
//                  ^───────────────────┘
import { durationOf, RETRY } from '../../options/timing'
import type { Cause } from '../../options/types'
import { isCrossing } from './crossing'
import { hideDelay, isPassing, showDelay } from './delays'
import { addHold, isMessage, releaseHolds } from './holds'
import {
  holdsWork,
  isAwaited,
  isEmpty,
  isGone,
  isHidden,
  isInTheWay,
  isInUse,
  waitsForTarget,
} from './rules'
import { tell, type Command, type Input, type State, type Tip } from './tips'
import { cancel, close, finish, open, setTimer, vanish, wait } from './transitions'

type Rule = (tip: Tip, command: Command) => void

function endShowDelay(tip: Tip, cause?: Cause): void {
  if (isPassing(tip, cause)) return setTimer(tip, RETRY, cause)
  tip.cause = cause
  wait(tip, openIfReady)
}

function openIfReady(tip: Tip): void {
  if (isGone(tip) || (tip.cause && isInTheWay(tip))) cancel(tip)
  else if (!isEmpty(tip) && !isHidden(tip)) open(tip)
}

function endHideDelay(tip: Tip, cause?: Cause): void {
  if (cause === 'hover' && isCrossing(tip)) setTimer(tip, RETRY, cause)
  else if (cause && isInUse(tip, cause)) setTimer(tip, 0, cause)
  else close(tip, cause)
}

const hideUnopened: Rule = (tip, { trigger }) => {
  if (!releaseHolds(tip, trigger)) cancel(tip)
}

export const RULES: Record<State, Partial<Record<Input, Rule>>> = {
  delayed: {
    show(tip, command) {
      addHold(tip, command.trigger)
      const delay = showDelay(tip, command)
      if (!delay) return endShowDelay(tip, command.trigger)
      // A delay that is running is not started again.
      if (tip.timer) return
      setTimer(tip, delay, command.trigger)
      tell(tip, 'delay')
    },
    timeout: (tip) => endShowDelay(tip, tip.timer?.cause),
    hide: hideUnopened,
  },

  waiting: {
    show: (tip, { trigger }) => addHold(tip, trigger),
    change(tip) {
      openIfReady(tip)
      if (tip.state !== 'waiting' || isAwaited(tip)) return
      if (!tip.parts?.isLoading || isHidden(tip)) cancel(tip)
    },
    hide: hideUnopened,
  },

  open: {
    show(tip, { trigger }) {
      // The user's show stops a hide that is due, but not the clock of a message.
      if (!trigger || !isMessage(tip)) setTimer(tip, trigger ? 0 : durationOf(tip.request))
      addHold(tip, trigger)
    },
    change(tip) {
      if (isGone(tip)) return vanish(tip)
      const isAdrift = isHidden(tip)
      if (isAdrift && !holdsWork(tip)) return vanish(tip, waitsForTarget(tip) && openIfReady)
      tip.view.isAdrift = isAdrift
      const isEmptied = isEmpty(tip) && !tip.parts?.isLoading
      if (isEmptied && isAwaited(tip)) vanish(tip, openIfReady)
      else if (isEmptied || isInTheWay(tip)) close(tip)
      else if (tip.timer && !tip.timer.id) endHideDelay(tip, tip.timer.cause)
    },
    hide(tip, command) {
      const isHiding = tip.timer?.id && !isMessage(tip)
      if (releaseHolds(tip, command.trigger)) return
      const delay = hideDelay(tip, command)
      if (!delay) endHideDelay(tip, command.trigger)
      else if (!isHiding) setTimer(tip, delay, command.trigger)
    },
    timeout(tip) {
      tip.holds = tip.holds.filter((hold) => hold !== 'message')
      if (!tip.holds.length) return endHideDelay(tip, tip.timer?.cause)
      // The message is over, and the trigger that is still held goes back to its own content.
      setTimer(tip)
      tip.request = tip.usersRequest ?? {}
    },
  },

  closing: {
    change(tip) {
      if (tip.anchor?.isConnected === false) finish(tip)
    },
    faded: (tip) => finish(tip),
  },

  closed: {},
}
