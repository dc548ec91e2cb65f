// The words of a tip's life. `machine.ts` has the rules.
import type { ResolvedRequest } from '../../bus/request'
import type { Cause, Delay } from '../../options/types'

/** `delayed` waits for its timer, and `waiting` for content or for its target to come into view. */
export type State = 'delayed' | 'waiting' | 'open' | 'closing' | 'closed'

/**
 * What keeps a tip open. `code` and a `show` `prop` hold a persistent tip that they have opened,
 * and a `message` holds for its duration.
 */
export type Hold = Cause | 'code' | 'prop' | 'message'

/** A show that is due while `delayed`. While `open`, a hide or the end of a message. */
export interface Timer {
  /** Without it the step is overdue, and is tried again whenever the page changes. */
  ms?: number
  /** What is left of the show delay once this part is over and the content is prefetched. */
  rest?: number
  cause?: Cause
}

export interface Life {
  state: State
  holds: Hold[]
  /** Of its show, or of its latest hide. Code has none. */
  cause?: Cause
  timer?: Timer
  keepsOthersOpen?: boolean
  /** It is closing only until its target or its content is back. */
  returns?: boolean
}

export type Input =
  /** The commands. A `hide` with no cause has no veto. */
  | 'show'
  | 'hide'
  /** No hold counts any more, as when the user dismisses it. */
  | 'release'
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
  /** A touch that is not one has to last as a long press. */
  isTap?: boolean
  keepsOthersOpen?: boolean
}

export type Effect =
  | 'load'
  | 'look'
  | 'askToShow'
  | 'open'
  | 'announceShown'
  | 'dropMessage'
  | 'askToHide'
  | 'withdraw'
  | 'skipFade'
  | 'finish'
  | 'giveUp'

/** What a concern may say about a tip. One yes is enough. */
export interface Answers {
  /** What it is about has left the page. */
  isGone(): boolean
  /** The user cannot see its target. */
  isHidden(): boolean
  /** A modal or a menu has opened, and the tip must not lie over that. */
  isInTheWay(): boolean
  /** One of its controls has a list or a menu open. */
  hasPopup(): boolean
  /** It holds work that must outlast its target's leaving the view. */
  hasDraft(): boolean
}

/** What the rules may ask about a tip and the page. Some answers are expensive, so each is a call. */
export interface Facts {
  request(): Pick<ResolvedRequest, 'options' | 'overrides' | 'hoverDelay' | 'controlled'>
  ask(question: keyof Answers): boolean
  /** It is a tooltip, and another is open or has just closed. */
  isWarm(): boolean
  /** The user is only passing its trigger: by scrolling, by a held key, or to reach another tip. */
  isPassing(cause?: Cause): boolean
  /** The pointer is on its way between the tip and its target. */
  isCrossing(): boolean
  /** The user is busy with it, although this cause has left. */
  isInUse(cause: Cause): boolean
  /** It has no title and no content. */
  isEmpty(): boolean
  /** A component in it has come to render nothing. */
  isEmptied(): boolean
  isLoading(): boolean
  /** Its trigger has been unmounted, or its target removed. */
  isGone(): boolean
  /** The user is working in it, and its target is only scrolled away or covered. */
  staysOpenUnseen(): boolean
}

/** What changes, then what is to be done about it, in order. */
export type Step = [changes: Partial<Life>, ...effects: Effect[]]
