// Escape and an outside press close tips. Both say so on the bus, as any other code would.
import { bus } from '../../bus/bus'
import { hasFocus } from '../../dom/focus'
import { consume, type Listeners } from '../../dom/listen'
import { ancestors, descendants, sourceOf } from '../../dom/tree'
import { isExpandedOpener } from '../../layers/dropdowns'
import { endsComposition } from '../../layers/escape'
import { isOutside, waitsForClick } from '../../layers/outside'
import type { Cause } from '../../options/types'
import { isMessage, isOpen, liveTips, type Tip } from './tips'

function dismiss(tip: Tip, trigger?: Cause): void {
  tip.holds.clear()
  bus.emit('hide::tooltip', { id: tip.id, target: tip.target, trigger })
}

function keydown(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || endsComposition(event)) return
  // A tip that is on its way is taken back, and leaves the key to others, such as a modal.
  for (const tip of liveTips()) if (!isOpen(tip)) dismiss(tip)
  const tip = liveTips().at(-1)
  const element = tip?.element
  // A list that is open in a card closes first.
  if (!element || descendants(element).some(isExpandedOpener)) return

  const take = (): void => {
    if (!event.defaultPrevented) dismiss(tip)
    consume(event)
  }
  // A card's own handlers have the key first.
  if (hasFocus(element))
    element.onkeydown = (arrived) => {
      if (arrived === event) take()
    }
  else take()
}

function pointerdown(event: PointerEvent): void {
  const path = ancestors(sourceOf(event))
  for (const tip of liveTips()) {
    // A tip would lie over its target's context menu.
    const own = [tip.element, !event.button && tip.target]
    const isDismissed = !isMessage(tip) && isOutside(path, own)
    tip.pressedBy = isDismissed && (event.pointerType === 'touch' ? 'touch' : 'click')
  }
  if (!waitsForClick(event, path)) endPress()
}

function endPress(): void {
  for (const tip of liveTips()) if (tip.pressedBy) dismiss(tip, tip.pressedBy)
}

export const dismissListeners = (): Listeners => ({
  keydown,
  pointerdown,
  // After the application's own handlers, so that a toggle button acts first.
  click: () => liveTips().length && setTimeout(endPress),
})
