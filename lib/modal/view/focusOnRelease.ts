import { closest } from '../../dom/tree'

/**
 * A `mousedown` listener that puts off a button's focus until the release. A field that shows an
 * error on blur would otherwise move the button from under the pointer, and the click would be lost.
 * The field still has its `change` and `blur` before the click.
 */
export function focusOnRelease(event: MouseEvent): void {
  const button = event.target instanceof Element && closest(event.target, 'button')
  if (!button || event.defaultPrevented) return
  event.preventDefault()
  button.addEventListener('mouseup', () => button.focus({ focusVisible: false }), { once: true })
}
