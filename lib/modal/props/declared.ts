import type { PropType } from 'vue'
import type { ModalEmits, ModalProps } from './types'

/** `ModalProps`, as Vue needs them at run time. */
export type DeclaredProps = {
  [Name in keyof ModalProps]-?: { type: PropType<Exclude<ModalProps[Name], undefined>> }
}

/** Vue would make an absent Boolean prop `false`, and that would beat the plugin's default. */
const FLAG = { type: Boolean, default: undefined }

// Vue would infer `string` from `String`, and the public types are narrower.
export const DECLARED_PROPS = {
  id: [String, Number],
  modelValue: FLAG,
  visible: FLAG,
  title: String,
  titleTag: String,
  titleSrOnly: FLAG,
  layer: String,
  size: String,
  centered: FLAG,
  scrollable: FLAG,
  buttonSize: String,
  noFade: FLAG,
  noCloseOnBackdrop: FLAG,
  noCloseOnEsc: FLAG,
  noEnforceFocus: FLAG,
  ignoreEnforceFocusSelector: null,
  autoFocusButton: String,
  noStacking: FLAG,
  hideHeader: FLAG,
  hideFooter: FLAG,
  hideHeaderClose: FLAG,
  hideBackdrop: FLAG,
  okOnly: FLAG,
  okDisabled: FLAG,
  cancelDisabled: FLAG,
  busy: FLAG,
  okTitle: String,
  cancelTitle: String,
  okVariant: String,
  cancelVariant: String,
  headerCloseLabel: String,
  returnFocus: null,
  form: FLAG,
  lazy: FLAG,
  modalClass: null,
  headerBgVariant: String,
  headerTextVariant: String,
  headerBorderVariant: String,
  headerClass: null,
  bodyBgVariant: String,
  bodyTextVariant: String,
  bodyClass: null,
  footerBgVariant: String,
  footerTextVariant: String,
  footerBorderVariant: String,
  footerClass: null,
} satisfies Record<keyof ModalProps, unknown> as unknown as DeclaredProps

export const EMITS = [
  'show',
  'shown',
  'ok',
  'cancel',
  'close',
  'hide',
  'hidden',
  'change',
  'update:modelValue',
  'update:visible',
] satisfies (keyof ModalEmits)[]
