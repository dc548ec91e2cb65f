// Development only: what is wrong with a tip that is on screen.
import { nameOf } from '../../dom/aria'
import { matches } from '../../dom/tree'
import { containerOf } from '../../vue/app'
import { warnOnce } from '../../warnings/warn'
import type { Tip } from '../display/tips'
import { page } from '../page'

/** Another application's display is not the concern of this tip's author. */
export function warnOfHiddenTip({ target, view }: Tip): void {
  const root = page.display && containerOf(page.display.appContext.app)
  if (!view.host && !root?.contains(target)) return
  warnOnce(
    'A tip is drawn in a hidden element. Move <TooltipDisplay />, or its container, out of it.',
  )
}

export function warnOfNamelessControl({
  kind,
  options: { content },
  view: { control },
}: Tip): void {
  if (kind !== 'tooltip' || !control || typeof content !== 'string') return
  const isIconButton = matches(control, 'a[href],button,[role=button]') && control.firstElementChild
  if (!isIconButton || nameOf(control) || control.title) return
  warnOnce(
    `The button with the tooltip "${content}" has no name. A screen reader gets a tooltip only ` +
      'while it is open, so give the button an aria-label.',
  )
}
