// Decides which tips a press is outside of, and when it dismisses them.
import { activeElement } from '../dom/focus'
import type { Listeners } from '../dom/listen'
import { logicalAncestors } from '../dom/logicalTree'
import { matches, sourceOf } from '../dom/tree'
import { consumeHandledEscape } from './escape'
import { mayBeDropped } from './gesture'
import { waitsForClick } from './outside'
import { activeLayers, layerStack, type Layer } from './stack'

/** The layers that the current press will dismiss. One that code shows meanwhile is spared. */
export const pendingDismissal = /* @__PURE__ */ new Set<Layer>()
let pointerType = ''
let timer: number | undefined

function notePress(event: Event, pressed = sourceOf(event)): void {
  const path = logicalAncestors(pressed)
  for (const layer of activeLayers().reverse()) {
    if (!layer.isPersistent?.() && layer.isOutside?.(path, event)) pendingDismissal.add(layer)
  }
}

function dismissPending(): void {
  const cause = pointerType === 'touch' ? 'touch' : 'click'
  for (const layer of pendingDismissal) if (layerStack.has(layer)) layer.dismiss(cause)
  pendingDismissal.clear()
}

function afterThisEvent(step: () => void): void {
  clearTimeout(timer)
  timer = setTimeout(() => {
    timer = undefined
    step()
  })
}

/** A press counts only for the click that it ends in, and a key may make a click of its own. */
export function forgetPress(): void {
  if (!timer) pendingDismissal.clear()
}

export const pressListeners: Listeners = {
  pointerdown(event) {
    // A second finger leaves the first one's tip alone. Events from code are seldom marked primary.
    if (event.isTrusted && !event.isPrimary) return
    pendingDismissal.clear()
    consumeHandledEscape()
    pointerType = event.pointerType
    notePress(event)
    const path = logicalAncestors(sourceOf(event) ?? document.body)
    if (!waitsForClick(event, path) && !mayBeDropped(event)) dismissPending()
  },
  click: () => pendingDismissal.size && afterThisEvent(dismissPending),
  pointercancel: dismissPending,
  contextmenu(event) {
    // A long press sends this event too.
    if (/touch|pen/.test(pointerType)) return
    notePress(event)
    dismissPending()
  },
  // A press in an iframe shows only as the window losing focus to it.
  blur(event) {
    if (sourceOf(event) || !layerStack.size) return
    afterThisEvent(() => {
      const active = activeElement()
      if (!active || !matches(active, 'iframe')) return
      notePress(event, active)
      dismissPending()
    })
  },
}
