import { closest, matches } from '../../dom/tree'
import { bodyOf } from './parts'

/** As far as browsers scroll for an arrow key, in pixels. */
const LINE = 40

/**
 * A `keydown` listener for the dialog. The browser scrolls only what is around the focus, and a
 * `scrollable` body is not around the dialog itself, which has focus first, or around its buttons.
 */
export function scrollByKey(event: KeyboardEvent, dialog: Element): void {
  const body = bodyOf(dialog)
  const target = event.target instanceof Element ? event.target : null
  const { key, shiftKey, defaultPrevented } = event
  // The dialog itself, or a button in its header or its footer.
  const isOwnControl =
    matches(target, 'dialog,button') &&
    closest(target, 'dialog,[popover],.tipbus-modal-body') === dialog
  if (!body || defaultPrevented || !isOwnControl) return
  const page = body.clientHeight - LINE
  const distances: Partial<Record<string, number>> = {
    ArrowDown: LINE,
    ArrowUp: -LINE,
    PageDown: page,
    PageUp: -page,
    End: body.scrollHeight,
    Home: -body.scrollTop,
    // Space presses a button.
    ' ': target === dialog ? (shiftKey ? -page : page) : 0,
  }
  const distance = distances[key]
  if (distance) body.scrollTop += distance
}
