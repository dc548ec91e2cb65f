const NOWHERE = { x: NaN, y: NaN }

export const NO_INPUT = {
  /** Where the pointer is. */
  at: NOWHERE,
  /** Where it came from. */
  from: NOWHERE,
  movedAt: 0,
  /** When the box under the pointer last scrolled. */
  scrolledAt: -Infinity,
  /** When a held key last repeated. */
  repeatedAt: -Infinity,
  /** How many ms ago the current event happened. It is 0 unless the lazy entry is catching up. */
  lag: 0,
}

/** What is known of the user's input. The triggers' listeners write it, and the display reads it. */
export const input = { ...NO_INPUT }
