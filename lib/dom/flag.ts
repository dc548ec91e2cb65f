/** The value for an attribute that is either there, and empty, or absent. */
export function flag(on: unknown): '' | undefined {
  return on ? '' : undefined
}
