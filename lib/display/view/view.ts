import { shallowReactive } from 'vue'
import type { Usage } from '../../common/focus'
import type { Kind } from '../../options/types'
import { createTriggerAria, type TriggerAria } from './aria'

/** What drawing a tip has to remember. */
export interface View extends Usage {
  /** What it is drawn under, if not the display. */
  host?: Element | null
  /** It takes another tip's place, so it does not fade in. */
  takesOver?: boolean
  /** It has shown its content. Until then, a component in it may still be loading. */
  wasFilled?: boolean
  /** The pointer is on it. */
  isHovered?: boolean
  /** The user has gone on since it was asked for, so it takes no focus. */
  leavesFocus?: boolean
  /** It has left the top layer, for a dropdown to show over it. */
  isLowered?: boolean
  /** Absent if it has no target. */
  readonly aria?: TriggerAria
}

export function createView(kind: Kind, target: HTMLElement | null): View {
  return shallowReactive({ aria: target ? createTriggerAria(kind, target) : undefined })
}
