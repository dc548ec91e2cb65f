import type { Component } from 'vue'
import type { ElementRef, RowOptions, TriggerOptions } from './types'

export interface TriggerProps<Item = unknown, Data = unknown>
  extends TriggerOptions, RowOptions<Item, Data> {
  /**
   * The element that wraps the target.
   * @default 'span'
   */
  tag?: string | Component
  /** Attaches to this element, and renders nothing in place. */
  target?: ElementRef | (() => ElementRef | undefined)
  /** Makes a trigger of every matching descendant. */
  selector?: string
  /** Whether the tip is open; `v-model:show`. */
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
