import type { Listeners } from '../../dom/listen'
import { belongsTo, logicalAncestors } from '../../dom/logicalTree'
import { isTab } from '../../dom/tabStops'
import { matches, sourceOf } from '../../dom/tree'
import { LAYER } from '../../layers/markup'
import { isModal } from '../../layers/topLayer'
import { input } from '../input'

/**
 * Who moved focus. A script counts as the input that the user last used, unless it is a dialog or
 * a menu that has `placed` focus as it opens, or `returned` it as it closes. So does the window.
 */
export type Origin = 'keyboard' | 'pointer' | 'placed' | 'returned'

type Input = 'pointer' | 'tab' | 'key'

export function watchFocusOrigin(): [on: Listeners, originOf: (element: Element) => Origin] {
  /** The user's latest input. */
  let pressedBy: Input | undefined
  /** What was pressed, until that has moved focus once. */
  let pressed: WeakRef<Element> | undefined
  /** Where focus was. */
  let lastElement: WeakRef<Element> | undefined
  let lastLayer: WeakRef<Element> | undefined
  /** The window has lost focus since. */
  let wasAway = false
  /** Where focus was returned just now. The script that did so may move it once more. */
  let returnedTo: WeakRef<Element> | undefined

  function record(by: Input, event: Event): void {
    const element = sourceOf(event)
    pressedBy = by
    pressed = element && new WeakRef(element)
  }

  function isReturn(element: Element, stillOpen?: Element): boolean {
    const leftLayer = lastLayer && !stillOpen && !belongsTo(lastLayer.deref(), element)
    const windowIsBack = wasAway && element === lastElement?.deref()
    return !!(returnedTo || windowIsBack || (leftLayer && pressedBy !== 'tab'))
  }

  function isPlaced(element: Element, layer: Element): boolean {
    if (pressedBy === 'tab' || belongsTo(layer, pressed?.deref())) return false
    const from = lastElement?.deref()
    // A dialog may take focus itself first, and hand it on once its content is there.
    const handedOn = from === layer && (!!pressedBy || matches(element, '[autofocus]'))
    return handedOn || !belongsTo(layer, from)
  }

  function originOf(element: Element): Origin {
    const before = lastLayer?.deref()
    // A modal that lets focus out still gives it back when it closes.
    const stillOpen = before && isModal(before) ? before : undefined
    const layer = logicalAncestors(element).find((node) => matches(node, LAYER))
    const returning = isReturn(element, stillOpen)
    const placed = layer && isPlaced(element, layer)

    const around = layer ?? stillOpen
    const visit = new WeakRef(element)
    lastElement = visit
    lastLayer = around && new WeakRef(around)
    wasAway = false
    returnedTo = returning ? visit : undefined
    queueMicrotask(() => {
      if (returnedTo === visit) returnedTo = undefined
    })
    pressed = undefined

    if (returning) return 'returned'
    if (placed) return 'placed'
    return pressedBy === 'pointer' ? 'pointer' : 'keyboard'
  }

  const on: Listeners = {
    pointerdown: (event) => record('pointer', event),
    keydown(event) {
      record(isTab(event) ? 'tab' : 'key', event)
      input.repeatedAt = event.repeat ? Date.now() : -Infinity
    },
    keyup() {
      input.repeatedAt = -Infinity
      if (pressedBy === 'tab') pressedBy = 'key'
    },
    blur(event) {
      if (!sourceOf(event)) wasAway = true
    },
  }
  return [on, originOf]
}
