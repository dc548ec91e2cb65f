import type { InputState } from '../../common/inputState'
import type { Listeners } from '../../dom/listen'
import { belongsTo, logicalAncestors } from '../../dom/logicalTree'
import { isTab } from '../../dom/tabStops'
import { sourceOf } from '../../dom/tree'
import { LAYER } from '../../layers/markup'
import { isModal } from '../../layers/topLayer'

/**
 * Who moved focus. A script counts as the input that the user last used, unless it is a dialog or
 * a menu that has `placed` focus as it opens, or `returned` it as it closes. So does the window.
 */
export type Origin = 'keyboard' | 'pointer' | 'placed' | 'returned'

/** The user's latest input. */
interface Press {
  by?: 'pointer' | 'tab' | 'key'
  /** What was pressed, until that has moved focus once. */
  on?: WeakRef<Element>
}

/** Where focus was. */
interface Visit {
  element?: WeakRef<Element>
  layer?: WeakRef<Element>
  /** The window has lost focus since. */
  away?: boolean
  /** Focus was returned there just now. The script that did so may move it once more. */
  returning?: boolean
}

export function watchFocusOrigin(input: InputState): {
  on: Listeners
  arrive(element: Element): Origin
} {
  let press: Press = {}
  let last: Visit = {}

  function record(by: Press['by'], event: Event): void {
    const element = sourceOf(event)
    press = { by, on: element && new WeakRef(element) }
  }

  function isReturn(element: Element, stillOpen?: Element): boolean {
    const leftLayer = last.layer && !stillOpen && !belongsTo(last.layer.deref(), element)
    const windowIsBack = last.away && element === last.element?.deref()
    return !!(last.returning || windowIsBack || (leftLayer && press.by !== 'tab'))
  }

  function isPlaced(element: Element, layer: Element): boolean {
    if (press.by === 'tab' || belongsTo(layer, press.on?.deref())) return false
    const from = last.element?.deref()
    // A dialog may take focus itself first, and hand it on once its content is there.
    const handedOn = from === layer && (!!press.by || element.matches('[autofocus]'))
    return handedOn || !belongsTo(layer, from)
  }

  function arrive(element: Element): Origin {
    const lastLayer = last.layer?.deref()
    // A modal that lets focus out still gives it back when it closes.
    const stillOpen = lastLayer && isModal(lastLayer) ? lastLayer : undefined
    const layer = logicalAncestors(element).find((node) => node.matches(LAYER))
    const returning = isReturn(element, stillOpen)
    const placed = layer && isPlaced(element, layer)

    const around = layer ?? stillOpen
    const visit = { element: new WeakRef(element), layer: around && new WeakRef(around), returning }
    queueMicrotask(() => (visit.returning = false))
    last = visit
    press.on = undefined

    if (returning) return 'returned'
    if (placed) return 'placed'
    return press.by === 'pointer' ? 'pointer' : 'keyboard'
  }

  const on: Listeners = {
    pointerdown: (event) => record('pointer', event),
    keydown(event) {
      record(isTab(event) ? 'tab' : 'key', event)
      input.repeatedAt = event.repeat ? Date.now() : -Infinity
    },
    keyup() {
      input.repeatedAt = -Infinity
      if (press.by === 'tab') press.by = 'key'
    },
    blur(event) {
      if (!sourceOf(event)) last.away = true
    },
  }
  return { on, arrive }
}
