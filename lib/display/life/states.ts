// The words of a tip's life. `machine.ts` has the rules.
import type { Cause, Delay } from '../../bus/options'
import type { ResolvedRequest } from '../../bus/request'

/** `delayed` waits for its timer, and `waiting` for content or for its target to come into view. */
export type State = 'delayed' | 'waiting' | 'open' | 'closing' | 'closed'

/** A show that is due while `delayed`, or a hide that is due while `open`. */
export interface Timer {
  /** Without it the step is overdue, and is tried again whenever the page changes. */
  ms?: number
  /** What is left of the show delay once this part is over and the content is prefetched. */
  rest?: number
  cause?: Cause
}

export interface Life {
  state: State
  /** What keeps it open. */
  holds: Cause[]
  /** Of its show, or of its latest hide. Code has none. */
  cause?: Cause
  timer?: Timer
  /** Its content has been asked for. */
  loaded?: boolean
  keepsOthersOpen?: boolean
  /** Its row has left its element. It stays where it is, for the sake of what the user has typed. */
  detached?: boolean
}

export type Input =
  /** The commands. */
  | 'show'
  | 'hide'
  /** The user dismisses it, so no hold counts any more. A `hide` follows. */
  | 'release'
  /** It must go, with no delay and no veto. */
  | 'close'
  | 'timeout'
  /** The first check after the delay. The update that gives it content may not be rendered yet. */
  | 'look'
  /** Its content, its options or the page may have changed. */
  | 'change'
  /** The answer to a `show` or a `hide` notice. */
  | 'allowed'
  | 'vetoed'
  | 'faded'

/** What comes with a `show` or a `hide`. */
export interface Command {
  cause?: Cause
  delay?: Delay
  /** How much of the delay has passed already. */
  elapsed?: number
  keepsOthersOpen?: boolean
}

export type Effect =
  | 'load'
  | 'look'
  | 'askToShow'
  | 'open'
  | 'announceShown'
  | 'detach'
  | 'reopen'
  | 'askToHide'
  | 'withdraw'
  | 'skipFade'
  | 'finish'
  | 'giveUp'

/** What the rules may ask about a tip and the page. Some answers are expensive, so each is a call. */
export interface Facts {
  request(): Pick<ResolvedRequest, 'options' | 'hoverDelay' | 'controlled'>
  /** It is a tooltip, and another is open or has just closed. */
  isWarm(): boolean
  /** The user is only passing its trigger: by scrolling, by a held key, or to reach another tip. */
  isPassing(cause?: Cause): boolean
  /** The pointer is on its way between the tip and its target. */
  isCrossing(): boolean
  /** The user is busy with it, although this cause has left. */
  isInUse(cause: Cause): boolean
  isEmpty(): boolean
  isLoading(): boolean
  /** Its trigger has been unmounted, or its target removed. */
  isGone(): boolean
  /** With `getItem`: its element shows another row now, or none. */
  hasLostRow(): boolean
  /** With `getItem`: the user has typed in it. */
  keepsRow(): boolean
  isSeen(): boolean
  /** The user is working in it, and its target is only scrolled away or covered. */
  staysOpenUnseen(): boolean
  /** A modal or a menu has opened, and the tip must not lie over that. */
  isInTheWay(): boolean
}

/** What changes, then what is to be done about it, in order. */
export type Step = [changes: Partial<Life>, ...effects: Effect[]]
