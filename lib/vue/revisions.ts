// Lets an effect depend on an element, which Vue cannot observe.
import { shallowRef, type ShallowRef } from 'vue'

/** Made on first read, so that an element which nothing depends on has no reactive state. */
const revisions = /* @__PURE__ */ new WeakMap<Element, ShallowRef<unknown>>()

export function dependOn(element?: Element | null): void {
  if (!element) return
  const revision = revisions.get(element) ?? shallowRef()
  revisions.set(element, revision)
  // To read it is to depend on it.
  void revision.value
}

/** Runs again whatever depends on an element. */
export function revise(element: Element): void {
  const revision = revisions.get(element)
  if (revision) revision.value = {}
}
