import type { ComponentInternalInstance } from 'vue'

export interface DisplayProps {
  /**
   * The attribute that makes a trigger of any element, or `false` for none.
   * @default 'data-tooltip'
   */
  attribute?: string | false
}

export type Display = ComponentInternalInstance & { props: DisplayProps }

/**
 * `display` is the one that serves: attributes and bare requests take their settings from it.
 * `fallback` is the one that the lazy entry has mounted.
 */
export const page: { display?: Display; fallback?: Display | null } = {}

/** Components whose `show` prop is on. They ask again of each display that starts. */
export const controlledShows = /* @__PURE__ */ new Set<() => void>()
