// What a tip notes of the user's input in it.
import { noteInput } from '../../common/focus'
import { activeElement } from '../../dom/focus'
import { listen } from '../../dom/listen'
import type { Tip } from '../tips'
import { mayTakeFocus } from './focus'
import { passWheel } from './wheel'

/** The listeners go with the element. */
export function listenInTip(
  tip: Pick<Tip, 'kind' | 'target' | 'view' | 'concerns' | 'life'>,
  element: HTMLElement,
): void {
  const { kind, target, view, concerns } = tip

  function enter(): void {
    for (const concern of concerns) concern.enter?.(element)
  }

  function focusin(event: FocusEvent): void {
    const control = activeElement()
    // While nothing has focus, a browser gives it to the first `[autofocus]` that comes into the page.
    const isUnasked = !event.relatedTarget && !view.focused && !view.isHovered
    if (isUnasked && control?.autofocus && !mayTakeFocus(tip)) return control.blur()
    view.focused = control
    enter()
  }

  function pointerover(): void {
    view.isHovered = true
    // Only now, as such a listener makes the browser paint again.
    if (kind === 'tooltip') listen({ wheel }, element, false)
    enter()
  }

  function wheel(event: WheelEvent): void {
    if (target) passWheel(event, element, target)
  }

  function pointerout(): void {
    view.isHovered = false
  }

  listen({ focusin, pointerover, pointerout, input: (event) => noteInput(view, event) }, element)
}
