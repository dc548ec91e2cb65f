// Gives the modal its public type. Vue cannot infer the methods that `setup` exposes.
import Dialog from './modal/ModalDialog.vue'
import type {
  ModalEmits,
  ModalListeners,
  ModalMethods,
  ModalProps,
  ModalSlots,
} from './modal/props/types'
import type { PublicComponent } from './vue/types'

type ModalEvents = { [Name in keyof ModalEmits]: (...args: ModalEmits[Name]) => void }

type ModalComponent = PublicComponent<ModalProps & ModalListeners, ModalMethods, ModalEvents> &
  (new () => { $slots: ModalSlots })

/** A modal dialog. `v-model`, `v-modal`, its methods and `show::modal` open it. */
export const ModalDialog: ModalComponent = Dialog as unknown as ModalComponent
