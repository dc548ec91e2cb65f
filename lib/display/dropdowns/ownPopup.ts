// Whether the user's tooltip would lie over what its own trigger has opened.
import { contains } from '../../dom/tree'
import { overlap } from '../../geometry/measure'
import { hasOpenDropdown } from '../../layers/dropdowns'
import { openTips, type Tip } from '../tips'

type Opened = Pick<Tip, 'target' | 'view' | 'life'>

/** Whether a tooltip's own trigger has opened a popover. One that came with the tooltip is none. */
function isOpenedBy(popover: Opened, { target, view }: Opened): boolean {
  const { cause, holds } = popover.life
  const control = view.aria?.control()
  if (cause && !holds.includes('click')) return false
  if (popover.view.aria?.control() !== control) return false
  // On a wrapper, a tooltip may be about more than the control, so it stays where there is room.
  const onWrapper = popover.target !== control && !contains(popover.target, target)
  return !onWrapper || overlap(popover.view.element, view.element)
}

export function coversOwnPopup(tip: Opened): boolean {
  const control = tip.life.holds.length && tip.view.aria?.control()
  if (!control) return false
  return (
    hasOpenDropdown(control.closest('button,summary,[role=button]') ?? control) ||
    openTips('popover').some((popover) => isOpenedBy(popover, tip))
  )
}
