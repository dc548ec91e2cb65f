// What a tip notes of the user's input in it.
import { activeElement } from '../../dom/focus'
import { listen } from '../../dom/listen'
import { sourceOf } from '../../dom/tree'
import { dropdownsOf, type View } from './view'
import { passWheel } from './wheel'

/** Fields that nothing is typed in. */
const CHOICE = 'select,[type=checkbox],[type=radio],[type=range]'

/** `wheelTarget` gets the wheel that the tip has no use for. The listeners go with the element. */
export function listenInTip(
  view: View,
  wheelTarget: Element | null,
  mayTakeFocus: () => boolean,
): void {
  function focusin(event: FocusEvent): void {
    const control = activeElement()!
    // While nothing has focus, a browser gives it to the first `[autofocus]` that comes into the page.
    const isUnasked = !event.relatedTarget && !view.focused && !view.isHovered
    if (isUnasked && control.autofocus && !mayTakeFocus()) return control.blur()
    view.focused = control
    dropdownsOf(view)!.enter()
  }

  function pointerover(): void {
    view.isHovered = true
    // Only now, as such a listener makes the browser paint again.
    if (wheelTarget) listen({ wheel }, view.element, false)
    dropdownsOf(view)!.enter()
  }

  function wheel(event: WheelEvent): void {
    passWheel(event, view.element!, wheelTarget!)
  }

  function pointerout(): void {
    view.isHovered = false
  }

  function input(event: Event): void {
    view.typedIn ||= !sourceOf(event)!.matches(CHOICE)
  }

  listen({ focusin, pointerover, pointerout, input }, view.element)
}
