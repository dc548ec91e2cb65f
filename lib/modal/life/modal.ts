import type { Ref } from 'vue'
import type { ModalCause } from '../../bus/events'
import type { ElementRef } from '../../options/types'
import type { ModalProps } from '../props/types'
import type { Parts } from '../view/parts'
import type { Input, State } from './machine'

/** What an input carries to its effects. */
export interface Details {
  /** Why it is to close. */
  cause?: ModalCause | null
  /** `false` for a close that no handler can stop or delay. */
  cancelable?: boolean
  /** Where a command wants focus to go after the close. */
  returnFocus?: ElementRef
  /** What had focus when a close began to wait. */
  focused?: HTMLElement | null
}

/** A modal, as the other files see it. */
export interface Modal {
  state: Readonly<Ref<State>>
  /** Its props, over the plugin's defaults. */
  settings: Readonly<Ref<ModalProps>>
  /** Absent until it has mounted. */
  parts?: Parts
  /** False before mounting, after unmounting, and while `<KeepAlive>` caches the modal. */
  inUse: boolean
  send(input: Input, details?: Details): void
}
