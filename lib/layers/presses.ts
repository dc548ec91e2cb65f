// Decides which layers a press is outside of, and when it dismisses them.
import { activeElement } from '../dom/focus'
import type { Listeners } from '../dom/listen'
import { logicalAncestors } from '../dom/logicalTree'
import { sourceOf } from '../dom/tree'
import { takeDecidedEscape } from './escape'
import { activeLayers, layers, type Layer } from './stack'

/** What an application may have wired to toggle a tip. */
const CONTROL = 'a,label,button:enabled,input:enabled,[role=button]'

/** The layers that the current press will dismiss. Code that shows one first takes it out. */
export const pendingDismissal = /* @__PURE__ */ new Set<Layer>()
let cause: 'click' | 'touch' = 'click'
let timer: number | undefined

function layersOutside(event: Event, pressed = sourceOf(event)): Layer[] {
  const path = logicalAncestors(pressed)
  return activeLayers().filter((layer) => !layer.isPersistent?.() && layer.isOutside(path, event))
}

function dismissPending(which: 'tip' | 'modal'): void {
  for (const layer of [...layers].reverse()) {
    if (layer[which] && pendingDismissal.delete(layer)) layer.dismiss(cause)
  }
}

function afterThisEvent(step: () => void): void {
  clearTimeout(timer)
  timer = setTimeout(() => {
    timer = undefined
    step()
  })
}

/** A press on a backdrop counts only if it ends there too. */
function keepBackdropPress(event: MouseEvent): void {
  for (const layer of pendingDismissal) {
    if (!layer.modal) continue
    // The second half of a double click on the opener lands on the backdrop.
    const counts = event.detail < 2 && layer.isOutside([sourceOf(event)!], event)
    if (!counts) pendingDismissal.delete(layer)
  }
}

/** A press counts only for the click that it ends in, and a key may make a click of its own. */
export function forgetPress(): void {
  if (!timer) pendingDismissal.clear()
}

export const pressListeners: Listeners = {
  pointerdown(event) {
    pendingDismissal.clear()
    takeDecidedEscape()
    cause = event.pointerType === 'touch' ? 'touch' : 'click'
    const onScrollbar = event.clientX >= (document.documentElement.clientWidth || Infinity)
    if (onScrollbar) return
    for (const layer of layersOutside(event)) {
      if (layer.tip || !event.button) pendingDismissal.add(layer)
    }
    // Closing before a toggle button's click would make it open the tip again, so that waits.
    const onControl = logicalAncestors(sourceOf(event)).some((node) => node.matches(CONTROL))
    if (event.button || !onControl) dismissPending('tip')
  },
  pointerup: keepBackdropPress,
  click(event) {
    keepBackdropPress(event)
    dismissPending('modal')
    if (pendingDismissal.size) afterThisEvent(() => dismissPending('tip'))
  },
  pointercancel() {
    dismissPending('tip')
    pendingDismissal.clear()
  },
  contextmenu(event) {
    // A long press sends this event too.
    if (cause === 'touch') return
    for (const layer of layersOutside(event)) if (layer.tip) layer.dismiss(cause)
  },
  // A press in an iframe shows only as the window losing focus to it.
  blur(event) {
    if (sourceOf(event) || !layers.size) return
    afterThisEvent(() => {
      if (!activeElement()?.matches('iframe')) return
      for (const layer of layersOutside(event, activeElement()!).reverse()) {
        if (layer.tip) layer.dismiss(cause)
      }
    })
  },
}
