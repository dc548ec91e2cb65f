// Lets an effect depend on something that Vue cannot observe, such as an element.
import { shallowRef, type ShallowRef } from 'vue'

/** Made on first read, so that an element which nothing depends on has no reactive state. */
const revisions = /* @__PURE__ */ new WeakMap<object, ShallowRef<number>>()
let count = 0

/** Returns its revision. */
export function dependOn(subject?: object | null): number | undefined {
  if (!subject) return
  const revision = revisions.get(subject) ?? shallowRef(0)
  revisions.set(subject, revision)
  return revision.value
}

/** Runs again whatever depends on a subject. */
export function revise(subject: object | null): void {
  const revision = subject && revisions.get(subject)
  if (revision) revision.value = ++count
}
