// Values for attributes, and writing them.

/** The value for an attribute that is either there, and empty, or absent. */
export function flag(on: unknown): '' | undefined {
  return on ? '' : undefined
}

let count = 0

/** An id that is unique in the page. Call it only on the client. */
export function nextId(): string {
  return `tipbus-${++count}`
}

/** Writes an attribute, or removes it for `null`. */
export function writeAttribute(element: Element, name: string, value: string | null): void {
  if (value === null) element.removeAttribute(name)
  else element.setAttribute(name, value)
}
