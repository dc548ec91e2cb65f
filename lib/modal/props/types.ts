import type { HTMLAttributes } from 'vue'
import type { ModalCause, ModalHideNotice, ModalNotice } from '../../bus/events'
import type { ElementRef, Variant } from '../../options/types'

type ClassValue = HTMLAttributes['class']

export interface ModalProps {
  id?: string
  /** Whether it is open; `v-model`. */
  modelValue?: boolean
  /** The same as `v-model`. */
  visible?: boolean
  title?: string
  /** @default 'h5' */
  titleTag?: string
  /** Leaves the title to screen readers alone. */
  titleSrOnly?: boolean
  /**
   * `top` is a native modal, drawn in place. `page` is teleported to `body`, outside the top layer,
   * so that other libraries' toasts and dropdowns work above it.
   * @default 'top'
   */
  layer?: 'top' | 'page'
  /** @default 'md' */
  size?: 'sm' | 'md' | 'lg' | 'xl'
  centered?: boolean
  /** Scrolls the body alone, between a header and a footer that stay put. */
  scrollable?: boolean
  buttonSize?: 'sm' | 'md' | 'lg'
  noFade?: boolean
  noCloseOnBackdrop?: boolean
  noCloseOnEsc?: boolean
  /** Leaves the rest of the page reachable, for dropdowns that render under `body`. */
  noEnforceFocus?: boolean
  /** In the page layer, what may keep focus outside the dialog. */
  ignoreEnforceFocusSelector?: string | readonly string[]
  /** The button that takes focus on opening, if nothing in the content has `autofocus`. */
  autoFocusButton?: 'ok' | 'cancel' | 'close' | null
  /** Closes when another modal opens. */
  noStacking?: boolean
  hideHeader?: boolean
  hideFooter?: boolean
  hideHeaderClose?: boolean
  hideBackdrop?: boolean
  okOnly?: boolean
  okDisabled?: boolean
  cancelDisabled?: boolean
  /** Disables OK and Cancel. */
  busy?: boolean
  /** @default 'OK' */
  okTitle?: string
  /** @default 'Cancel' */
  cancelTitle?: string
  /** @default 'primary' */
  okVariant?: Variant
  /** @default 'secondary' */
  cancelVariant?: Variant
  /** @default 'Close' */
  headerCloseLabel?: string
  /** What takes focus after closing: a selector, an element or a component. */
  returnFocus?: ElementRef
  /** Makes the body and footer a form, whose submit button is OK. The browser validates it first. */
  form?: boolean
  /** Renders the content only while open. */
  lazy?: boolean
  modalClass?: ClassValue
  headerBgVariant?: Variant
  headerTextVariant?: Variant
  headerBorderVariant?: Variant
  headerClass?: ClassValue
  bodyBgVariant?: Variant
  bodyTextVariant?: Variant
  bodyClass?: ClassValue
  footerBgVariant?: Variant
  footerTextVariant?: Variant
  footerBorderVariant?: Variant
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

export interface ModalMethods {
  show(): void
  /** An argument that is no string is ignored, so this can be an event handler. */
  hide(trigger?: ModalCause | Event): void
  toggle(): void
}

export interface ModalSlotProps {
  /** Does what OK does. With `form`, it validates first. */
  ok(): void
  cancel(): void
  /** Does what the header's close button does. */
  close(): void
  hide: ModalMethods['hide']
  /** Whether the modal is open. */
  visible: boolean
}
