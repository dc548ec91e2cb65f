import { shallowReactive } from 'vue'
import type { Kind } from '../../bus/options'
import { createMarks, type Marks } from './aria'

/** What drawing a tip has to remember. */
export interface View {
  element?: HTMLElement
  /** What it is drawn under, if not the display. */
  host?: Element | null
  /** It takes another tip's place, so it does not fade in. */
  takesOver?: boolean
  /** The user has typed in one of its fields. */
  typedIn?: boolean
  /** The pointer is on it. */
  isHovered?: boolean
  /** What had focus in it, for as long as nothing else has. */
  focused?: HTMLElement | null
  /** Absent if it has no target. */
  readonly marks?: Marks
}

export function createView(kind: Kind, target: HTMLElement | null): View {
  return shallowReactive({ marks: target ? createMarks(kind, target) : undefined })
}
