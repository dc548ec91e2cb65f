// Escape and an outside press close tips. Both say so on the bus, as any other code would.
import { bus } from '../../bus/bus'
import { consume, type Listeners } from '../../dom/listen'
import { contains, sourceOf } from '../../dom/tree'
import type { Cause } from '../../options/types'
import { isOpen, liveTips, type Tip } from './tips'

/** What an application may have wired to toggle a tip. */
const CONTROL = 'a,button,input,[role=button]'

function dismiss({ holds, target, id }: Tip, trigger?: Cause): void {
  holds.clear()
  bus.emit('hide::tooltip', { id, target, trigger })
}

function endPress(): void {
  for (const tip of liveTips()) if (tip.pressedOutsideBy) dismiss(tip, tip.pressedOutsideBy)
}

export function dismissListeners(): Listeners {
  return {
    keydown(event) {
      if (event.key !== 'Escape' || event.isComposing) return
      const newest = liveTips().findLast(isOpen)
      // A tip that is on its way is taken back, and leaves the key to others, such as a modal.
      for (const tip of liveTips()) if (tip === newest || !tip.state) dismiss(tip)
      if (newest) consume(event)
    },
    pointerdown(event) {
      const source = sourceOf(event)
      const isTouch = event.pointerType === 'touch'
      for (const tip of liveTips()) {
        // A tip would lie over its target's context menu.
        const onTarget = !event.button && contains(tip.target, source)
        const isOutside = !onTarget && !contains(tip.element, source)
        tip.pressedOutsideBy = isOutside && (isTouch ? 'touch' : 'click')
      }
      // A press counts with its click: a scrollbar makes none, and a toggle button acts first.
      const makesNoClick = event.button || (isTouch && !source!.closest(CONTROL))
      if (makesNoClick) endPress()
    },
    click: () => liveTips().length && setTimeout(endPress),
  }
}
