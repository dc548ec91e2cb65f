import type { VNode } from 'vue'
import type { HTMLAttributes } from 'vue'
import type { ModalCause, ModalHideNotice, ModalNotice } from '../../bus/events'
import type { ElementRef, Variant } from '../../options/types'

type ClassValue = HTMLAttributes['class']

/** The props of `ModalDialog`. Other attributes go to the `<dialog>`. */
export interface ModalProps {
  /** The id that `v-modal` and commands use. */
  id?: string
  /**
   * Whether it is open; `v-model`.
   * @default false
   */
  modelValue?: boolean
  /**
   * Whether it is open; `v-model:visible`.
   * @default false
   */
  visible?: boolean
  /** The heading, and the name for screen readers. */
  title?: string
  /**
   * The title's element.
   * @default 'h5'
   */
  titleTag?: string
  /**
   * Shows the title only to screen readers.
   * @default false
   */
  titleSrOnly?: boolean
  /**
   * `page` teleports it to `body`. `top` makes it a native modal, rendered in place.
   *
   * Other libraries' toasts and dropdowns work above a modal only in the page layer.
   * @default 'page'
   */
  layer?: 'top' | 'page'
  /**
   * The width: 300, 500, 800 or 1140 px.
   * @default 'md'
   */
  size?: 'sm' | 'md' | 'lg' | 'xl'
  /**
   * Centres it vertically.
   * @default false
   */
  centered?: boolean
  /**
   * Scrolls only the body.
   *
   * The header and the footer stay in place.
   * @default false
   */
  scrollable?: boolean
  /**
   * The size of OK and Cancel.
   * @default 'md'
   */
  buttonSize?: 'sm' | 'md' | 'lg'
  /**
   * Opens and closes without animation.
   * @default false
   */
  noFade?: boolean
  /**
   * Ignores clicks on the backdrop.
   * @default false
   */
  noCloseOnBackdrop?: boolean
  /**
   * Ignores Escape.
   * @default false
   */
  noCloseOnEsc?: boolean
  /**
   * Lets focus and screen readers reach the page. Implies the page layer.
   * @default false
   */
  noEnforceFocus?: boolean
  /** Elements outside the dialog that may take focus, in the page layer. */
  ignoreEnforceFocusSelector?: string | readonly string[]
  /** The button to focus if nothing has `autofocus`. */
  autoFocusButton?: 'ok' | 'cancel' | 'close' | null
  /**
   * Closes when another modal opens.
   * @default false
   */
  noStacking?: boolean
  /**
   * Hides the header.
   * @default false
   */
  hideHeader?: boolean
  /**
   * Hides the footer.
   * @default false
   */
  hideFooter?: boolean
  /**
   * Hides the close button.
   *
   * A message box hides it unless this is `false`.
   * @default false
   */
  hideHeaderClose?: boolean
  /**
   * Leaves the page undimmed.
   * @default false
   */
  hideBackdrop?: boolean
  /**
   * Hides Cancel.
   * @default false
   */
  okOnly?: boolean
  /**
   * Disables OK, and Enter in a `form`.
   * @default false
   */
  okDisabled?: boolean
  /**
   * Disables Cancel.
   * @default false
   */
  cancelDisabled?: boolean
  /**
   * Disables OK and Cancel.
   * @default false
   */
  busy?: boolean
  /**
   * The OK button's text.
   * @default 'OK'
   */
  okTitle?: string
  /**
   * The Cancel button's text.
   * @default 'Cancel'
   */
  cancelTitle?: string
  /**
   * The OK button's colour.
   * @default 'primary'
   */
  okVariant?: Variant
  /**
   * The Cancel button's colour.
   * @default 'secondary'
   */
  cancelVariant?: Variant
  /**
   * The close button's `aria-label`.
   * @default 'Close'
   */
  headerCloseLabel?: string
  /** What to focus after closing. A string is a selector. */
  returnFocus?: ElementRef
  /**
   * Wraps the body and footer in a form that OK submits.
   *
   * The browser validates it first.
   * @default false
   */
  form?: boolean
  /**
   * Renders the content only while open.
   * @default false
   */
  lazy?: boolean
  /** Classes for the dialog. */
  modalClass?: ClassValue
  /**
   * The header's background.
   *
   * The text gets a colour that suits it.
   */
  headerBgVariant?: Variant
  /** The header's text colour. */
  headerTextVariant?: Variant
  /** The header's border colour. */
  headerBorderVariant?: Variant
  /** Classes for the header. */
  headerClass?: ClassValue
  /**
   * The body's background.
   *
   * The text gets a colour that suits it.
   */
  bodyBgVariant?: Variant
  /** The body's text colour. */
  bodyTextVariant?: Variant
  /** Classes for the body. */
  bodyClass?: ClassValue
  /**
   * The footer's background.
   *
   * The text gets a colour that suits it.
   */
  footerBgVariant?: Variant
  /** The footer's text colour. */
  footerTextVariant?: Variant
  /** The footer's border colour. */
  footerBorderVariant?: Variant
  /** Classes for the footer. */
  footerClass?: ClassValue
}

/** Defaults for the props of every modal and message box. A getter lets them follow the locale. */
export type ModalDefaults = ModalProps | (() => ModalProps)

export interface ModalEmits {
  show: [notice: ModalNotice]
  shown: [notice: ModalNotice]
  ok: [notice: ModalHideNotice]
  cancel: [notice: ModalHideNotice]
  close: [notice: ModalHideNotice]
  hide: [notice: ModalHideNotice]
  hidden: [notice: ModalNotice]
  change: [open: boolean]
  'update:modelValue': [open: boolean]
  'update:visible': [open: boolean]
}

type Handler<Name extends keyof ModalEmits> = (...args: ModalEmits[Name]) => void

/** The events as props. They are written out, as a mapped name would show no comment on hover. */
export interface ModalListeners {
  /** It is about to open. `preventDefault()` keeps it closed. */
  onShow?: Handler<'show'>
  /** It has faded in. */
  onShown?: Handler<'shown'>
  /** OK is about to close it. `preventDefault()` or `waitUntil()` keeps it open. */
  onOk?: Handler<'ok'>
  /** Cancel is about to close it. `preventDefault()` or `waitUntil()` keeps it open. */
  onCancel?: Handler<'cancel'>
  /** The header's button is about to close it. `preventDefault()` or `waitUntil()` keeps it open. */
  onClose?: Handler<'close'>
  /** It is about to close, for any cause. `preventDefault()` or `waitUntil()` keeps it open. */
  onHide?: Handler<'hide'>
  /** It has gone. */
  onHidden?: Handler<'hidden'>
  /** It has begun to open or to close. */
  onChange?: Handler<'change'>
  /** Tells `v-model` of a change that it did not ask for. */
  'onUpdate:modelValue'?: Handler<'update:modelValue'>
  /** Tells `v-model:visible` of a change that it did not ask for. */
  'onUpdate:visible'?: Handler<'update:visible'>
}

/** What a template ref to a `ModalDialog` can do. */
export interface ModalMethods {
  /** Opens it, unless a handler of `show` cancels that. */
  show(): void
  /**
   * Closes it, unless a handler of `hide` cancels that. A string is the notice's `trigger`. Any other
   * argument is ignored, so this can be an event handler.
   */
  hide(trigger?: ModalCause | Event): void
  /** Closes it if it is open, and else opens it. */
  toggle(): void
}

/** What every slot of a modal gets. */
export interface ModalSlotProps {
  /** Does what OK does. With `form`, it validates first. */
  ok(): void
  /** Does what Cancel does. */
  cancel(): void
  /** Does what the header's close button does. */
  close(): void
  /** Closes the modal. A string is the notice's `trigger`. */
  hide: ModalMethods['hide']
  /** Whether the modal is open. */
  visible: boolean
}

type ModalSlot = (props: ModalSlotProps) => VNode[]

export interface ModalSlots {
  /** The body. */
  default?: ModalSlot
  /** The whole header, in place of the title and the close button. */
  'modal-header'?: ModalSlot
  /** The title. */
  'modal-title'?: ModalSlot
  /** What is in the header's close button. */
  'modal-header-close'?: ModalSlot
  /** The whole footer, in place of OK and Cancel. */
  'modal-footer'?: ModalSlot
  /** What is in the OK button. */
  'modal-ok'?: ModalSlot
  /** What is in the Cancel button. */
  'modal-cancel'?: ModalSlot
}
