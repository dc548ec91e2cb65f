// What an application can add to `vue-tipbus/mini`: `app.use(tipbus, { features: [popovers] })`.
import { controlFeature } from './features/control'
import { popoversFeature } from './features/popovers'
import { positioningFeature } from './features/positioning'
import { richContentFeature } from './features/richContent'
import { rowsFeature } from './features/rows'
import { shorthandsFeature } from './features/shorthands'
import type { Feature } from './options/plugin'

/**
 * Popovers: `PopoverTrigger`, `v-popover`, their commands and notices, a heading and `autoFocus`.
 * It also adds `triggers`, to tooltips too.
 */
export const popovers: Feature = popoversFeature

/**
 * Control from code: the `show` and `target` props, `v-model:show` and `v-model:disabled`, a trigger's
 * methods, and the commands that show all, enable and disable.
 */
export const control: Feature = controlFeature

/** Promises and elements as content, with `loadingContent` and `prefetch`; `html` and `sanitize`. */
export const richContent: Feature = richContentFeature

/** Ties a tip to a row of a list: `getItem`, `getItemKey`, `loadData` and their slots. */
export const rows: Feature = rowsFeature

/**
 * More ways to place a tip: `fallbackPlacement`, `boundary`, `boundaryPadding`, `container`,
 * `matchWidth`, `followCursor` and `getAnchorRect`.
 */
export const positioning: Feature = positioningFeature

/** bootstrap-vue's aliases and its modifiers for delay, offset, fade and variant; the `title` attribute. */
export const shorthands: Feature = shorthandsFeature
