// What screen readers get of a tip.
import type { ShowRequest } from '../../bus/events'
import { controlOf } from '../../common/control'
import { readAloud } from '../../common/liveRegion'
import { addId, idsIn } from '../../dom/aria'
import { isMessage, type Tip } from './tips'

/** Returns the function that keeps them up to date. */
export function createAria(tip: Tip, element: HTMLElement): () => void {
  /** The request of the message that was last read aloud. */
  let message: ShowRequest | undefined
  let undo: (() => void) | undefined
  tip.undos.push(() => undo?.())

  return () => {
    // A message describes nothing, or they would say it twice.
    if (isMessage(tip)) {
      if (message === tip.request) return
      message = tip.request
      undo?.()
      undo = readAloud(element)
    } else {
      // Focus may have moved to another control, or a render may have written the attribute afresh.
      const control = tip.target && controlOf(tip.target)
      if (control && idsIn(control, 'aria-describedby').includes(element.id)) return
      undo?.()
      if (control) undo = addId(control, 'aria-describedby', element.id)
    }
  }
}
