import type { ComponentInternalInstance } from 'vue'

export type Display = ComponentInternalInstance & { props: { attribute?: string | false } }

/** The display that serves. Attributes and bare requests take their settings from it. */
export const page: { display?: Display; fallback?: Display } = {}

/** Components whose `show` prop is on. They ask again of each display that starts. */
export const controlledShows = /* @__PURE__ */ new Set<() => void>()
