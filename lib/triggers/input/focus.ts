import type { InputState } from '../../common/inputState'
import { tipElements } from '../../common/tipElements'
import { setExpanded } from '../../dom/expanded'
import { activeElement, FIELD } from '../../dom/focus'
import { listen, type PageListeners } from '../../dom/listen'
import { hasLayout } from '../../dom/rendered'
import { isUsable } from '../../dom/tabStops'
import { ancestors, sourceOf } from '../../dom/tree'
import { INSIDE } from '../../layers/markup'
import { watchFocusOrigin, type Origin } from './focusOrigin'
import { canShow, triggersAt, type Trigger } from './lookup'
import { createHolds, send } from './send'

/** Whether any focus opens a trigger's tip, rather than only the keyboard's. */
export function opensOnAnyFocus({ options: { triggers } }: Trigger): boolean {
  return triggers.includes('focus') && !triggers.includes('hover')
}

function opens(trigger: Trigger, element: Element, origin: Origin): boolean {
  if (!trigger.options.triggers.includes('focus')) return false
  // A tip that places focus in its own field is held open by that, but not one that only catches it.
  if (origin === 'placed') return !!trigger.viaTip && !tipElements.has(element)
  if (origin !== 'pointer') return origin === 'keyboard'
  const typing = !!trigger.viaTip && element.matches(FIELD)
  return typing || opensOnAnyFocus(trigger)
}

/** Says that a control opens a popover, also where that was not known at mount. */
function announcePopover(control: Element, origin: Origin): void {
  if (control.matches('[aria-expanded=true]')) return
  const opensPopover = triggersAt(control, 'click').some(
    (trigger) => trigger.kind === 'popover' && !trigger.viaTip && canShow(trigger),
  )
  if (!opensPopover) return
  const isOurs = setExpanded(control, false) && !control.hasAttribute('aria-haspopup')

  // This lasts only until the button is used or left, and stays out of jsdom's snapshots.
  if (!isOurs || origin === 'pointer' || !hasLayout()) return
  control.setAttribute('aria-haspopup', 'dialog')
  const remove = (): void => {
    control.removeAttribute('aria-haspopup')
    stop()
  }
  const stop = listen({ blur: remove, click: remove }, control)
}

export function focusListeners(input: InputState): PageListeners {
  const hold = createHolds('focus')
  const [on, arrive] = watchFocusOrigin(input)
  const handled = new WeakSet<Event>()
  let stopInShadow: (() => void)[] = []

  /** A move inside a shadow root never reaches the window, so listen in those that have focus. */
  function followIntoShadow(element?: Element): void {
    for (const stop of stopInShadow) stop()
    stopInShadow = ancestors(element).flatMap(({ shadowRoot }) =>
      shadowRoot ? listen({ focusin }, shadowRoot) : [],
    )
  }

  function focusin(event: FocusEvent): void {
    const element = sourceOf(event)
    if (!element || handled.has(event)) return
    handled.add(event)
    followIntoShadow(element)

    const origin = arrive(element)
    announcePopover(element, origin)
    const triggers = triggersAt(element, 'focus', 'blur')
    if (triggers.length || !element.closest(INSIDE)) hold(triggers)
    for (const trigger of triggers)
      if (opens(trigger, element, origin)) send('show', trigger, 'focus')
  }

  function focusout(event: FocusEvent): void {
    if (event.relatedTarget) return
    const element = sourceOf(event)
    // Work inside a tip is not over when the window loses focus (to a file picker, say).
    hold(triggersAt(element, 'focus', 'blur').filter((trigger) => trigger.viaTip))
    if (element === activeElement()) return
    followIntoShadow()
    // Nor is it when a control is removed or disabled, which shows only after the event.
    queueMicrotask(() => {
      if (activeElement() === document.body && isUsable(element ?? document.body)) hold([])
    })
  }

  return { on: { ...on, focusin, focusout }, stop: followIntoShadow }
}
