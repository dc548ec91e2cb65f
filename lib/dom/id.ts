let count = 0

/** An id that is unique in the page. Call it only on the client. */
export function nextId(): string {
  return `tipbus-${++count}`
}
