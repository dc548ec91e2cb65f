// Whether a press is outside a tip, and whether it counts at once or with its click.
import { overflows } from '../dom/rendered'
import { matches } from '../dom/tree'

/** What an application may have wired to toggle a tip. A disabled control gets no click. */
const CONTROL = 'a,label:not(:has(:disabled)),button:enabled,input:enabled,[role=button]'

/** `path` leads from what was pressed to the root. `own` is the tip's element and its target. */
export function isOutside(path: Element[], own: unknown[]): boolean {
  return !path.some((node) => own.includes(node))
}

/** Whether a press dismisses tips only with the click that it ends in, rather than at once. */
export function waitsForClick(event: PointerEvent, path: Element[]): boolean {
  // A press on a scrollbar ends in no click, and so closes nothing. A finger has no scrollbars.
  const mayBeOnScrollbar = event.pointerType !== 'touch' && overflows(path[0])
  // Closing before a toggle button's click would make it open the tip again.
  return !event.button && (mayBeOnScrollbar || path.some((node) => matches(node, CONTROL)))
}
