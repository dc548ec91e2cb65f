// Decides who handles Escape: a control, another library's overlay, or the topmost layer.
import { afterDefault } from '../dom/listen'
import { hasLayout } from '../dom/rendered'
import { contains, descendants, matches, sourceOf } from '../dom/tree'
import { LIGHT_POPOVER } from './markup'
import { activeLayers, offerKey } from './stack'

/** The key that is under way, if it is an Escape that was left to a control or a popup. */
let handledEscape: KeyboardEvent | undefined

/** Returns whether a control or a popup has handled the current Escape. It says so only once. */
export function consumeHandledEscape(): boolean {
  const wasHandled = !!handledEscape && !handledEscape.defaultPrevented
  handledEscape = undefined
  return wasHandled
}

/** Whether an Escape belongs to an input method. Safari sends that after the composition, with a code. */
function endsComposition(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229
}

/** Whether the browser has a popup of its own to close in an element. */
function holdsNativePopup(element: Element): boolean {
  // `:is` forgives a browser that does not know `:open`.
  const open = `${LIGHT_POPOVER}:popover-open,:is(select:open,input:open)`
  return hasLayout() && descendants(element).some((part) => part !== element && matches(part, open))
}

/** Leaves an Escape to a control or a popup. The browser may send a dialog's `cancel` for it too. */
function leaveToOthers(event: KeyboardEvent): void {
  handledEscape = event
  // WebKit sends that just after the first timer. Any later `cancel` is not this key's.
  setTimeout(() => setTimeout(() => handledEscape === event && consumeHandledEscape()))
}

export function onEscape(event: KeyboardEvent): void {
  if (endsComposition(event)) return leaveToOthers(event)

  const candidates = activeLayers(event).filter((layer) => !layer.isPersistent?.())
  const topmost = candidates.findLast((layer) => layer.element())
  // A tip that is on its way is taken back, and leaves the key to others.
  for (const layer of candidates) if (!layer.element()) layer.dismiss('escape')
  handledEscape = undefined
  if (!topmost) return
  if (holdsNativePopup(topmost.element()!) || topmost.yieldsKey(event)) return leaveToOthers(event)

  offerKey(topmost, event, () => {
    const dismiss = (): void => {
      if (!event.repeat) topmost.dismiss('escape')
    }
    const field = sourceOf(event) as HTMLInputElement
    const text = field?.type === 'search' && contains(topmost.element(), field) && field.value
    // Some browsers clear a search field and some do not, so let this one act, and look.
    if (text) {
      leaveToOthers(event)
      return afterDefault(() => field.value === text && dismiss())
    }
    // Preventing a dialog's `cancel` holds only twice in a row. Preventing the key holds every time.
    event.preventDefault()
    dismiss()
  })
}
