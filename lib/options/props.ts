import type { Component } from 'vue'
import type { ElementRef, RowOptions, TriggerOptions } from './types'

/**
 * The props of `TooltipTrigger` and `PopoverTrigger`. Other attributes fall through to the wrapper.
 */
export interface TriggerProps<Item = unknown, Data = unknown>
  extends TriggerOptions, RowOptions<Item, Data> {
  /**
   * The element or component that wraps the target.
   * @default 'span'
   */
  tag?: string | Component
  /**
   * An existing element to attach to.
   *
   * The component then renders no wrapper, and its default slot is the content. If the element can
   * be replaced, pass a template ref.
   */
  target?: ElementRef | (() => ElementRef | undefined)
  /** Makes every matching descendant a target. `show`, `id` and `open()` then do nothing. */
  selector?: string
  /**
   * Whether the tip is open.
   *
   * `v-model:show` is set to `false` when the target leaves the view. Bind `:show` one way for a
   * tip that should come back with its target.
   * @default false
   */
  show?: boolean
}

/** Every prop, and whether it is a Boolean. The type checker holds this list against the types. */
export const PROPS: Record<keyof TriggerProps, boolean> = {
  tag: false,
  target: false,
  selector: false,
  getItem: false,
  getItemKey: false,
  loadData: false,
  id: false,
  title: false,
  content: false,
  loadingContent: false,
  placement: false,
  direction: false,
  fallbackPlacement: false,
  triggers: false,
  trigger: false,
  delay: false,
  offset: false,
  distance: false,
  getAnchorRect: false,
  boundary: false,
  boundaryPadding: false,
  container: false,
  variant: false,
  customClass: false,
  preset: false,
  show: true,
  disabled: true,
  html: true,
  persistent: true,
  animation: true,
  noFade: true,
  interactive: true,
  noninteractive: true,
  onlyTruncated: true,
  tap: true,
  followCursor: true,
  arrow: true,
  matchWidth: true,
  autoFocus: true,
  prefetch: true,
}
