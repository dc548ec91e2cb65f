// A modal's life, with no DOM and no Vue in it. effects.ts does what the effects name.

/** `waiting` is open, with a close that waits for its promises. */
export type State = 'closed' | 'open' | 'waiting' | 'closing'

export type Input =
  // What code asks for. `dismiss` is a close that the user asks for.
  | 'show'
  | 'hide'
  | 'toggle'
  | 'dismiss'
  // What the handlers of `show` and `hide` answer. `defer` is a `waitUntil`.
  | 'allowShow'
  | 'allowHide'
  | 'veto'
  | 'defer'
  // How the promises of `waitUntil` end.
  | 'resolve'
  | 'reject'
  // What happens on screen. `lost`: something else has closed the element, or is removing it.
  | 'fadedIn'
  | 'fadedOut'
  | 'lost'

export type Effect =
  | 'askToShow'
  | 'askToHide'
  | 'present'
  | 'fade'
  | 'syncModel'
  | 'announceShown'
  | 'refocus'
  | 'restore'
  | 'withdraw'

/** The next state, then the effects to run in it, in order. */
export type Step = [State, ...Effect[]]

const RULES: Record<State, Partial<Record<Input, Step>>> = {
  closed: {
    show: ['closed', 'askToShow'],
    toggle: ['closed', 'askToShow'],
    allowShow: ['open', 'present', 'fade'],
    veto: ['closed', 'syncModel'],
  },
  open: {
    hide: ['open', 'askToHide'],
    toggle: ['open', 'askToHide'],
    dismiss: ['open', 'askToHide'],
    allowHide: ['closing', 'fade'],
    veto: ['open', 'syncModel'],
    defer: ['waiting', 'syncModel'],
    fadedIn: ['open', 'announceShown'],
    lost: ['open', 'restore'],
  },
  // Code can close a modal that waits. The user cannot.
  waiting: {
    hide: ['waiting', 'askToHide'],
    toggle: ['waiting', 'askToHide'],
    allowHide: ['closing', 'fade'],
    veto: ['waiting', 'syncModel'],
    defer: ['waiting', 'syncModel'],
    resolve: ['closing', 'fade'],
    reject: ['open', 'refocus'],
    fadedIn: ['waiting', 'announceShown'],
    lost: ['waiting', 'restore'],
  },
  // One showing ends before the next begins, so each `hide` has its `hidden`.
  closing: {
    show: ['closed', 'withdraw', 'askToShow'],
    toggle: ['closed', 'withdraw', 'askToShow'],
    fadedOut: ['closed', 'withdraw'],
    lost: ['closed', 'withdraw'],
  },
}

/** An input that a state has no rule for changes nothing. */
export function next(state: State, input: Input): Step {
  return RULES[state][input] ?? [state]
}

export function isOpen(state: State): boolean {
  return state === 'open' || state === 'waiting'
}
