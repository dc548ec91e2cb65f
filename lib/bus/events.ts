import type {
  AnchorRect,
  Cause,
  Delay,
  ElementRef,
  Kind,
  Numeric,
  OtherString,
  TipOptions,
} from '../options/types'

export interface ShowRequest extends TipOptions {
  /** In viewport pixels. With no `target`, the tip stays here. */
  rect?: AnchorRect
  /** The element to follow. If it is a trigger, it supplies what the request leaves out. */
  target?: ElementRef
  /** The cause. Application code leaves it out. */
  trigger?: Cause
  /**
   * In ms. Makes a message, which screen readers are told once. It lasts this long whatever the
   * pointer and focus do.
   */
  duration?: Numeric
}

export interface HideRequest {
  id?: string
  target?: ElementRef
  /** The hold to release. Without it, the tip closes outright. */
  trigger?: Cause
  delay?: Delay
}

export interface ModalRequest {
  id: string
  /** A selector, an element or a component. */
  returnFocus?: ElementRef
}

export type ModalCause =
  'ok' | 'cancel' | 'headerclose' | 'esc' | 'backdrop' | 'event' | 'toggle' | OtherString

export interface Notice<Trigger = Cause> {
  type: 'show' | 'shown' | 'hide' | 'hidden' | 'enabled' | 'disabled'
  /** The trigger element, or the dialog. */
  target: HTMLElement | null
  /** The tip element. */
  relatedTarget: HTMLElement | null
  /** The tip's or the modal's id. */
  componentId: string | null
  /** The cause. */
  trigger: Trigger | null
  cancelable: boolean
  defaultPrevented: boolean
  /** Vetoes a cancelable `show` or `hide`. */
  preventDefault(): void
}

export type ModalNotice = Notice<ModalCause>

export interface ModalHideNotice extends ModalNotice {
  /** Keeps the modal open and busy until the promise resolves, and open if it rejects. */
  waitUntil(promise: PromiseLike<unknown>): void
}

type Each<Name extends string, Payload> = { [Key in Name]: Payload }

export type Commands = Each<`show::${Kind}`, string | ShowRequest | undefined> &
  Each<`toggle::${Kind}`, string | ShowRequest> &
  Each<`hide::${Kind}`, string | HideRequest | undefined> &
  Each<`${'enable' | 'disable'}::${Kind}`, string | { target: ElementRef } | undefined> &
  Each<'show::modal' | 'toggle::modal', string | ModalRequest> &
  Each<'hide::modal', string | undefined> &
  Each<'hide::all', undefined>

export type Notices = Each<`${Kind}::${Notice['type']}`, Notice> &
  Each<`modal::${'show' | 'shown' | 'hidden'}`, ModalNotice> &
  Each<'modal::hide', ModalHideNotice>

/** Every event on the bus, with its payload. */
export type Events = Commands & Notices
