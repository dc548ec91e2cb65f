// Gives the modal a public type by name. vue-tsc would call that of a .vue file `_default`.
import type { VNode } from 'vue'
import Dialog from './modal/ModalDialog.vue'
import type {
  ModalEmits,
  ModalListeners,
  ModalMethods,
  ModalProps,
  ModalSlotProps,
} from './modal/props/types'
import type { PublicComponent } from './vue/types'

type ModalSlot = (props: ModalSlotProps) => VNode[]

interface ModalSlots {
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

type ModalEvents = { [Name in keyof ModalEmits]: (...args: ModalEmits[Name]) => void }

type ModalComponent = PublicComponent<ModalProps & ModalListeners, ModalMethods, ModalEvents> &
  (new () => { $slots: ModalSlots })

/** A modal dialog. `v-model`, `v-modal`, its methods and `show::modal` open it. */
export const ModalDialog: ModalComponent = Dialog
