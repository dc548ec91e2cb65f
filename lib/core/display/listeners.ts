// What a tip notes of the user's input in it. The listeners go with the element.
import { activeElement, TEXT_FIELD } from '../../dom/focus'
import { listen } from '../../dom/listen'
import { closest, matches, sourceOf } from '../../dom/tree'
import { adoptDropdowns } from './dropdowns'
import { mayTakeFocus } from './focus'
import { copyTarget } from './row'
import type { Tip } from './tips'

/** Another library's checkbox, switch or option, which sends no `input` event. */
const CUSTOM_CONTROL = '[aria-checked],[aria-pressed],[role=option],[role=slider]'

export function listenInTip(tip: Tip, element: HTMLElement): void {
  const { view } = tip

  function focusin(event: FocusEvent): void {
    const control = activeElement()
    // While nothing has focus, a browser gives it to the first `[autofocus]` that comes into the page.
    const isUnasked = !event.relatedTarget && !view.focused && !view.isHovered
    if (isUnasked && control?.autofocus && !mayTakeFocus(tip)) return control.blur()
    view.focused = control
    view.dropdowns ??= adoptDropdowns(element)
  }

  function pointerover(): void {
    view.isHovered = true
    view.dropdowns ??= adoptDropdowns(element)
  }

  function input(event: Event): void {
    view.isEdited = true
    view.typedIn ||= matches(sourceOf(event), TEXT_FIELD)
    if (view.typedIn) copyTarget(tip)
  }

  listen(
    {
      focusin,
      pointerover,
      pointerout: () => (view.isHovered = false),
      input,
      click: (event) => (view.isEdited ||= !!closest(sourceOf(event), CUSTOM_CONTROL)),
    },
    element,
  )
}
