/** `behind` is how long ago, in ms, the event that is being handled happened. It is 0 but in a replay. */
export const clock = { behind: 0 }

/** The time of the event that is being handled. */
export function now(): number {
  return Date.now() - clock.behind
}
