export type Listeners = { [Name in keyof WindowEventMap]?: (event: WindowEventMap[Name]) => void }

/** Listeners for the window, and what to undo when they are taken off it. */
export interface PageListeners {
  on: Listeners
  stop?(): void
}

/** Captures by default, so that an application's `stopPropagation` hides nothing. */
export function listen(
  listeners: Listeners,
  target: EventTarget = window,
  capture = true,
): () => void {
  const entries = Object.entries(listeners) as [string, EventListener][]
  for (const [name, listener] of entries) target.addEventListener(name, listener, capture)
  return () => {
    for (const [name, listener] of entries) target.removeEventListener(name, listener, capture)
  }
}

/** From a capturing listener: runs a step once the event's own control has had it and not used it. */
export function afterControl(event: Event, step: () => void): void {
  const listener = (arrived: Event): unknown =>
    arrived === event && !event.defaultPrevented && step()
  event.composedPath()[0].addEventListener(event.type, listener, { once: true })
}

/** Keeps an event from the browser and from all later listeners. */
export function consume(event: Event): void {
  event.preventDefault()
  event.stopImmediatePropagation()
}
