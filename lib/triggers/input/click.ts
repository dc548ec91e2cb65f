import { hasFocus } from '../../dom/focus'
import { focusFirst, tabStops } from '../../dom/tabStops'
import { contains, sourceOf } from '../../dom/tree'
import { opensOnAnyFocus } from './focus'
import { triggersAt } from './lookup'
import { send } from './send'

export function click(event: MouseEvent): void {
  const element = sourceOf(event)
  // A click on a label is followed by another on its control.
  const control = element?.closest('label')?.control

  for (const trigger of triggersAt(element, 'click')) {
    const repeats = contains(trigger.target, control) && !contains(control, element)
    if (!trigger.viaTip && !repeats) send('toggle', trigger, 'click')
  }

  for (const trigger of triggersAt(element, 'focus')) {
    const { target, options, viaTip } = trigger
    const opensOnPress = opensOnAnyFocus(trigger) && !options.triggers.includes('click')
    if (viaTip || !opensOnPress) continue
    // Safari does not focus a button that is pressed.
    if (!hasFocus(target)) focusFirst(tabStops(target))
    send('show', trigger, 'focus')
  }
}
