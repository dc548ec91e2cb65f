import { activeElement, FIELD } from '../dom/focus'
import { isModal, LAYER } from '../dom/layers'
import { listen } from '../dom/listen'
import { isTab } from '../dom/tab'
import { ancestors, sourceOf } from '../dom/tree'
import { INSIDE, lineage, triggersAt, type Trigger } from './lookup'
import { createHolds, send } from './send'

/** Whether any focus opens a trigger's tip, rather than only the keyboard's. */
export function opensOnAnyFocus({ options: { triggers } }: Trigger): boolean {
  return triggers.includes('focus') && !triggers.includes('hover')
}

export function listenForFocus(): () => void {
  const hold = createHolds('focus')
  let focused: WeakRef<Element> | undefined
  let layer: WeakRef<Element> | undefined
  let windowBlurred = false
  let givenBack = false
  let pointing = false
  let tabbing = false
  let stopInShadow: (() => void)[] = []
  let handled: WeakRef<Event> | undefined

  /** A move inside a shadow root never reaches the window, so listen in those that have focus. */
  function followIntoShadow(element?: Element): void {
    for (const stop of stopInShadow) stop()
    stopInShadow = ancestors(element).flatMap(({ shadowRoot }) =>
      shadowRoot ? listen({ focusin }, shadowRoot) : [],
    )
  }

  function focusin(event: FocusEvent): void {
    const element = sourceOf(event)
    if (!element || event === handled?.deref()) return
    handled = new WeakRef(event)

    const path = lineage(element)
    const last = layer?.deref()
    // A modal that lets focus out still gives it back when it closes.
    const openModal = last && isModal(last) ? last : undefined
    const leftLayer = layer && !openModal && !path.includes(last as HTMLElement)
    if ((leftLayer && !tabbing) || (windowBlurred && element === focused?.deref())) {
      // The script that closed a layer may move focus once more.
      givenBack = true
      queueMicrotask(() => (givenBack = false))
    }
    const nearestLayer = path.find((node) => node.matches(LAYER)) ?? openModal
    layer = nearestLayer && new WeakRef(nearestLayer)
    focused = new WeakRef(element)
    windowBlurred = false
    followIntoShadow(element)

    const triggers = triggersAt(element, 'focus', 'blur')
    if (triggers.length || !element.closest(INSIDE)) hold(triggers)
    for (const trigger of triggers) {
      const typing = trigger.viaTip && element.matches(FIELD)
      const counts = !pointing || typing || opensOnAnyFocus(trigger)
      if (counts && !givenBack && trigger.options.triggers.includes('focus')) {
        send('show', trigger, 'focus')
      }
    }
  }

  const stop = listen({
    focusin,
    focusout(event) {
      if (event.relatedTarget) return
      // When the window loses focus (to a file picker, say), work inside a tip is not over.
      const element = sourceOf(event)
      const kept = element === activeElement() ? triggersAt(element, 'focus', 'blur') : []
      hold(kept.filter((trigger) => trigger.viaTip))
      if (!kept.length) followIntoShadow()
    },
    blur(event) {
      if (!sourceOf(event)) windowBlurred = true
    },
    pointerdown() {
      pointing = true
      tabbing = false
    },
    keydown(event) {
      pointing = false
      tabbing = isTab(event)
    },
    keyup() {
      tabbing = false
    },
  })
  return () => {
    stop()
    followIntoShadow()
  }
}
