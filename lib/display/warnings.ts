// Development only: production builds drop this file.
import { nameOf } from '../dom/aria'
import { warnOnce } from '../warnings/warn'

export function warnOfNamelessControl(control: HTMLElement | undefined, content: unknown): void {
  if (!control || typeof content !== 'string') return
  const isIconButton = control.matches('a[href],button,[role=button]') && control.firstElementChild
  if (!isIconButton || nameOf(control) || control.title) return
  warnOnce(
    `The button with the tooltip "${content}" has no name. A screen reader gets a tooltip only ` +
      'while it is open, so give the button an aria-label.',
  )
}
