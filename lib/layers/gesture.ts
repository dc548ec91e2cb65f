// One gesture, one action: a double click, a tap or a held key acts only in the layer where it began.
// A layer is the page, a modal with its backdrop, or a tip. Events from code are left alone.
import { consume, listenTo, type Listeners } from '../dom/listen'
import { ancestors, closest, matches, sourceOf } from '../dom/tree'

/** How long after a click the next one can be part of the same gesture, in ms. */
const DOUBLE_CLICK = 500

const TIP = '.tipbus-tip'

/** A modal gives its dialog and its backdrop one id, which is new each time it opens. */
export const layerIds = /* @__PURE__ */ new WeakMap<Element, object>()

/** `undefined` is the page, and `null` equals no layer. */
type LayerId = object | undefined | null

function layerOf(element?: Element): LayerId {
  const root = ancestors(element).find((node) => layerIds.has(node) || matches(node, TIP))
  return root && (layerIds.get(root) ?? root)
}

/** The layer and the time of the last click that was not dropped. */
let clickedIn: LayerId
let clickedAt = 0
let pressedIn: LayerId
/** What a finger came down on. The browser aims a tap's mouse events afresh when it lifts. */
let touched: Element | undefined
let isDropped = false
/** The layer in which each held key went down, by its `code`. */
const heldKeys = /* @__PURE__ */ new Map<string, LayerId>()
let hiddenKey: string | undefined

/** Whether a press comes soon enough after a click to be its second. Its `detail` is not yet known. */
export function followsClick(event: Event): boolean {
  return event.isTrusted && event.timeStamp - clickedAt < DOUBLE_CLICK
}

/** Whether a press will be dropped if it turns out to be the second of a double click. */
export function mayBeDropped(event: Event): boolean {
  return followsClick(event) && layerOf(sourceOf(event)) !== clickedIn
}

/** The keys that are down do nothing more until they are released. */
export function dropHeldKeys(): void {
  for (const code of heldKeys.keys()) heldKeys.set(code, null)
}

/** Keeps a `keyup` from a page that did not hear its `keydown`. Quasar closes its dialogs at that. */
export function hideKeyup(keydown: KeyboardEvent): void {
  hiddenKey = keydown.code
}

/** Drops an Enter, a Space or an Escape that went down in another layer. Returns whether it did. */
function dropStrayKey(event: KeyboardEvent): boolean {
  const activates = /^(Enter| |Escape)$/.test(event.key) && !event.isComposing
  const strays = activates && layerOf(sourceOf(event)) !== heldKeys.get(event.code)
  if (strays) {
    heldKeys.set(event.code, null)
    consume(event)
  }
  return strays
}

/** Runs for `mousedown` and again for `click`, as a prevented `pointerdown` has no `mousedown`. */
function dropStrayClick(event: MouseEvent): void {
  if (event.detail > 1 && mayBeDropped(event)) {
    isDropped = true
    touched = undefined
  } else if (!isDropped) {
    clickedIn = pressedIn
    clickedAt = event.timeStamp
    isDropped = !!touched && layerOf(sourceOf(event)) !== pressedIn
  }
  if (isDropped) consume(event)
}

const handlers: Listeners = {
  pointerdown(event) {
    isDropped = false
    pressedIn = layerOf(sourceOf(event))
    touched = event.pointerType === 'mouse' ? undefined : sourceOf(event)
  },
  mousedown(event) {
    // A screen reader may send no `pointerdown`.
    isDropped = false
    dropStrayClick(event)
  },
  click(event) {
    if (!event.detail) return
    dropStrayClick(event)
    // A tap has opened a tip under the finger, and its click is still the target's.
    if (isDropped && closest(sourceOf(event), TIP))
      touched?.dispatchEvent(new MouseEvent('click', event))
    touched = undefined
  },
  dblclick: (event) => isDropped && consume(event),
  keydown(event) {
    if (event.repeat) return dropStrayKey(event)
    hiddenKey = undefined
    heldKeys.set(event.code, layerOf(sourceOf(event)))
  },
  keypress: dropStrayKey,
  keyup(event) {
    if (event.code === hiddenKey) event.stopPropagation()
    // A page that tracks which keys are down still has to hear of the release.
    else if (dropStrayKey(event)) document.body.dispatchEvent(new KeyboardEvent('keyup', event))
    heldKeys.delete(event.code)
    stopIfIdle()
  },
}

let isWanted = false
let hasHeardInput = false
let timer: ReturnType<typeof setTimeout> | undefined
let stopListening: (() => void) | undefined

function hear(event: Event): void {
  if (!event.isTrusted) return
  hasHeardInput = true
  // TypeScript cannot tell that an event and its type belong together.
  handlers[event.type as 'click']!(event as never)
}

function stopIfIdle(): void {
  if (isWanted || timer || heldKeys.size) return
  stopListening?.()
  stopListening = undefined
  hasHeardInput = false
}

/** Returns its undo, which lets a gesture end first: that may have just closed the last modal. */
export function guardGestures(): () => void {
  isWanted = true
  if (!stopListening) {
    // A gesture that is under way began on the page, as there was no other layer.
    clickedIn = pressedIn = touched = undefined
    isDropped = false
    clickedAt = performance.now()
    stopListening = listenTo(Object.keys(handlers), hear)
  }
  return () => {
    isWanted = false
    clearTimeout(timer)
    if (!hasHeardInput) return stopIfIdle()
    timer = setTimeout(() => {
      timer = undefined
      stopIfIdle()
    }, 2 * DOUBLE_CLICK)
  }
}
