/** How many ms ago the current event happened. It is 0 unless the lazy entry is replaying events. */
export const clock = { behind: 0 }

/** The time of the event that is being handled. */
export function now(): number {
  return Date.now() - clock.behind
}

/** When the box under the pointer last scrolled, and a held key last repeated. */
export const activity = { scrolledAt: -Infinity, repeatedAt: -Infinity }
