import type { Kind } from '../options/types'

/** Whose each tip element is. The display writes it, so that triggers can tell what is in a tip. */
export const tipElements = /* @__PURE__ */ new WeakMap<
  Element,
  { kind: Kind; anchor: HTMLElement | null }
>()
