export type Listeners = { [Name in keyof WindowEventMap]?: (event: WindowEventMap[Name]) => void }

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

/** As `listen`, with one listener for several events. */
export function listenTo(types: string[], on: (event: never) => void, at?: Node): () => void {
  return listen(Object.fromEntries(types.map((type) => [type, on])), at)
}

/**
 * From a capturing listener: runs a step after the handlers from the event's source up to `root`
 * (by default the window), or after those of the element at which it stops.
 */
export function afterHandlers(event: Event, step: () => void, root?: EventTarget): void {
  const path = event.composedPath()
  root ??= path.at(-1)!
  const undos = path.slice(0, path.indexOf(root) + 1).map((node) => {
    function listener(arrived: Event): void {
      const endsHere = node === root || event.cancelBubble || !event.bubbles
      if (arrived === event && !endsHere) return
      for (const undo of undos) undo()
      if (arrived === event) step()
    }
    return listen({ [event.type]: listener }, node, false)
  })
}

/** Runs a step once the browser has acted on the current event. A quick key may beat any timer. */
export function afterDefault(step: () => void): void {
  const keydown = (): void => {
    clearTimeout(timer)
    stop()
    step()
  }
  const timer = setTimeout(keydown)
  const stop = listen({ keydown })
}

/** Keeps an event from the browser and from all later listeners. */
export function consume(event: Event): void {
  event.preventDefault()
  event.stopImmediatePropagation()
}
