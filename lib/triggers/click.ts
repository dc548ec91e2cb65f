import { activeElement } from '../dom/focus'
import { listen } from '../dom/listen'
import { tabStops } from '../dom/tab'
import { contains, sourceOf } from '../dom/tree'
import { opensOnAnyFocus } from './focus'
import { triggersAt } from './lookup'
import { send } from './send'

export function listenForClick(): () => void {
  return listen({
    click(event) {
      const element = sourceOf(event)
      // A click on a label is followed by another on its control.
      const control = element?.closest('label')?.control

      for (const trigger of triggersAt(element, 'click')) {
        const repeats = contains(trigger.target, control) && !contains(control, element)
        if (!trigger.viaTip && !repeats) send('toggle', trigger, 'click')
      }

      for (const trigger of triggersAt(element, 'focus')) {
        const { target, options, viaTip } = trigger
        if (viaTip || !opensOnAnyFocus(trigger) || options.triggers.includes('click')) continue
        // Safari does not focus a button that is pressed.
        if (!contains(target, activeElement())) tabStops(target)[0]?.focus()
        send('show', trigger, 'focus')
      }
    },
  })
}
