import type {
  AnchorRect,
  Cause,
  Delay,
  ElementRef,
  Numeric,
  OtherString,
  TipOptions,
} from '../options/types'

/**
 * Asks for a tip at a `target` or a `rect`, or by its `id`. An id is one tip: a show with another
 * target moves it there.
 */
export interface ShowRequest extends TipOptions {
  /** A `DOMRect` or a point, in viewport pixels. With no `target`, the tip stays here. */
  rect?: AnchorRect
  /** The element to follow. If it is a trigger, it supplies what the request leaves out. */
  target?: ElementRef
  /**
   * The cause, with which a show obeys the trigger's delay and `disabled`. Application code leaves
   * it out.
   */
  trigger?: Cause
  /**
   * Makes a message that lasts this many ms from when it is on screen, whatever the pointer and
   * focus do. Screen readers are told it once.
   */
  duration?: Numeric
}

/** Says which tips to close: those of a `target`, else that of an `id`, else all. */
export interface HideRequest {
  /** The id of the trigger element, or the tip's `id` option. */
  id?: string
  /** The element that the tip points at. */
  target?: ElementRef
  /**
   * The cause. With one, the hide obeys the trigger's delay, can be cancelled, and leaves open a
   * tip that another cause holds. Without, the tip closes outright.
   */
  trigger?: Cause
  /**
   * The wait before a hide with no cause, in ms.
   * @default 0
   */
  delay?: Delay
}

/** Asks for a modal. */
export interface ModalRequest {
  /** The modal's `id` prop. */
  id: string
  /** What takes focus after it closes: a selector, an element or a component. */
  returnFocus?: ElementRef
}

/**
 * Why a modal opens or closes. `event` is a command or `noStacking`, and any other string is one
 * that `hide()` was given.
 */
export type ModalCause =
  'ok' | 'cancel' | 'headerclose' | 'esc' | 'backdrop' | 'event' | 'toggle' | OtherString

/** Tells what happens to a tip or a modal. A field is `null` where there is nothing to give. */
export interface Notice<Trigger = Cause> {
  /** What happens. */
  type: 'show' | 'shown' | 'hide' | 'hidden' | 'enabled' | 'disabled'
  /** The trigger element, or the dialog. */
  target: HTMLElement | null
  /** The tip element, which does not exist yet at `show`. */
  relatedTarget: HTMLElement | null
  /** The tip's or the modal's id. */
  componentId: string | null
  /** The cause: what the user did to a tip, or what closes a modal. */
  trigger: Trigger | null
  /** Whether `preventDefault()` has any effect. */
  cancelable: boolean
  /** Whether a handler has cancelled it. */
  defaultPrevented: boolean
  /** Cancels a `show` or a `hide` that is `cancelable`. */
  preventDefault(): void
}

/** Tells what happens to a modal. */
export type ModalNotice = Notice<ModalCause>

/** Tells that a modal is about to close. */
export interface ModalHideNotice extends ModalNotice {
  /** Keeps the modal open and busy until the promise resolves, and open if it rejects. */
  waitUntil(promise: PromiseLike<unknown>): void
}

interface SwitchRequest {
  /** The trigger element. */
  target: ElementRef
}

type SwitchPayload = string | SwitchRequest | undefined

// These two are no interfaces, as mitt asks for a type that can be indexed.

/** The events that ask. An id is that of the trigger element, or the tip's `id` option. */
export type Commands = {
  /**
   * Opens a tooltip, by an id or a request. With no payload, those of all enabled triggers on
   * screen.
   */
  'show::tooltip': string | ShowRequest | undefined
  /** Closes a tooltip if it is open, and else opens it. */
  'toggle::tooltip': string | ShowRequest
  /** Closes a tooltip, and cancels a show that is pending. With no payload, all of them. */
  'hide::tooltip': string | HideRequest | undefined
  /** Lets the user open a tooltip again. With no payload, all of them. */
  'enable::tooltip': SwitchPayload
  /** Closes a tooltip, and has it ignore the user. With no payload, all of them, later ones too. */
  'disable::tooltip': SwitchPayload
  /**
   * Opens a popover, by an id or a request. With no payload, those of all enabled triggers on
   * screen.
   */
  'show::popover': string | ShowRequest | undefined
  /** Closes a popover if it is open, and else opens it. */
  'toggle::popover': string | ShowRequest
  /** Closes a popover, and cancels a show that is pending. With no payload, all of them. */
  'hide::popover': string | HideRequest | undefined
  /** Lets the user open a popover again. With no payload, all of them. */
  'enable::popover': SwitchPayload
  /** Closes a popover, and has it ignore the user. With no payload, all of them, later ones too. */
  'disable::popover': SwitchPayload
  /** Opens the modal that has this id. */
  'show::modal': string | ModalRequest
  /** Closes the modal that has this id if it is open, and else opens it. */
  'toggle::modal': string | ModalRequest
  /**
   * Closes the modal that has this id, unless a handler cancels that. With no payload, all of them.
   */
  'hide::modal': string | undefined
  /** Closes all tips and modals. */
  'hide::all': undefined
}

/** The events that tell. */
export type Notices = {
  /** A tooltip is about to open: its delay is over, and it has content. Cancelable. */
  'tooltip::show': Notice
  /** A tooltip has faded in. One that closes sooner skips this. */
  'tooltip::shown': Notice
  /** A tooltip is about to close. Cancelable if it has a cause. */
  'tooltip::hide': Notice
  /** A tooltip has gone. Every `show` that is not cancelled has exactly one. */
  'tooltip::hidden': Notice
  /** A tooltip's trigger heeds the user again. */
  'tooltip::enabled': Notice
  /** A tooltip's trigger has begun to ignore the user. */
  'tooltip::disabled': Notice
  /** A popover is about to open: its delay is over, and it has content. Cancelable. */
  'popover::show': Notice
  /** A popover has faded in. One that closes sooner skips this. */
  'popover::shown': Notice
  /** A popover is about to close. Cancelable if it has a cause. */
  'popover::hide': Notice
  /** A popover has gone. Every `show` that is not cancelled has exactly one. */
  'popover::hidden': Notice
  /** A popover's trigger heeds the user again. */
  'popover::enabled': Notice
  /** A popover's trigger has begun to ignore the user. */
  'popover::disabled': Notice
  /** A modal is about to open. Cancelable. */
  'modal::show': ModalNotice
  /** A modal has faded in. */
  'modal::shown': ModalNotice
  /** A modal is about to close. A handler can cancel that, or have it wait. */
  'modal::hide': ModalHideNotice
  /** A modal has gone. */
  'modal::hidden': ModalNotice
}

/** Every event on the bus, with its payload. */
export type Events = Commands & Notices
