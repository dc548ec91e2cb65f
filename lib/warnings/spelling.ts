// Development only: finds the name that a misspelt one was meant to be.
import { camelize } from 'vue'

/** HTML attributes that are a slip or two away from a prop. */
const LOOKALIKES = ['autofocus', 'disabled', 'for', 'is', 'sizes']

/** Whether so many letters added, dropped, changed or swapped turn one word into the other. */
function isWithin(slips: number, a: string, b: string): boolean {
  if (a === b) return true
  if (a[0] === b[0]) return isWithin(slips, a.slice(1), b.slice(1))
  if (!slips) return false
  const skipping = (inA: number, inB: number): boolean =>
    isWithin(slips - 1, a.slice(inA), b.slice(inB))
  const isSwap = a[0] === b[1] && a[1] === b[0]
  return skipping(1, 0) || skipping(0, 1) || skipping(1, 1) || (isSwap && skipping(2, 2))
}

/** The closest of the names, in any case. A long name may be two slips away, a short one only one. */
export function nearestName(written: string, names: readonly string[]): string | undefined {
  for (const slips of [0, 1, 2]) {
    const nearest = names
      .filter((name) => slips < 2 || name.length > 8)
      .find((name) => isWithin(slips, written.toLowerCase(), name.toLowerCase()))
    if (nearest) return nearest
  }
}

/** The prop that an attribute was meant to be. Nothing for one that is meant for the element. */
export function intendedProp(attribute: string, props: object): string | undefined {
  if (/^(aria-|data-|on[A-Z])/.test(attribute) || LOOKALIKES.includes(attribute)) return
  return nearestName(camelize(attribute), Object.keys(props))
}
