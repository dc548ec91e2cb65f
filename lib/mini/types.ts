// Mini's public types. Each is a part of the main entry's type of the same name.
import type { Handler, WildcardHandler } from 'mitt'
import type { Component, VNode } from 'vue'
import type { HideRequest, Notice, ShowRequest as FullRequest } from '../bus/events'
import type { Placement, TipOptions as FullOptions } from '../options/types'

/** `0` is content; `null`, `undefined`, `false` and `''` show nothing. */
export type Drawable = string | number | VNode | null | undefined | false

/** A function runs on each open, and again when reactive state that it read changes. */
export type Content = Drawable | ((target: HTMLElement) => Drawable)

type SameOptions = Pick<
  FullOptions,
  | 'delay'
  | 'offset'
  | 'distance'
  | 'arrow'
  | 'animation'
  | 'interactive'
  | 'onlyTruncated'
  | 'tap'
  | 'variant'
  | 'customClass'
  | 'disabled'
  | 'id'
>

export interface TipOptions extends SameOptions {
  /** The tip's body. */
  content?: Content
  /** A synonym of `content`. */
  title?: Content
  /** @default 'top' */
  placement?: Placement
}

export interface TriggerOptions extends TipOptions {
  /** An alias of `placement`, which beats it. */
  direction?: Placement
}

export interface TriggerProps extends TriggerOptions {
  /**
   * The element that wraps the target.
   * @default 'span'
   */
  tag?: string | Component
  /** Makes a trigger of every matching descendant. */
  selector?: string
}

export interface TipSlotProps {
  target: HTMLElement
  close(): void
}

export interface PluginOptions {
  tooltip?: TipOptions
  /** The name to register the directive under, without `v-`. `false` leaves it out. */
  directives?: { tooltip?: string | false }
}

export interface ShowRequest
  extends TipOptions, Pick<FullRequest, 'rect' | 'target' | 'trigger' | 'duration'> {}

export type NoticeType = 'show' | 'shown' | 'hide' | 'hidden'

/** Every event that mini sends or serves, with its payload. */
export type Events = {
  'show::tooltip': string | ShowRequest
  'toggle::tooltip': string | ShowRequest
  'hide::tooltip': string | HideRequest | undefined
  'hide::all': undefined
} & { [Type in NoticeType as `tooltip::${Type}`]: Notice }

export interface UseBus {
  <Name extends keyof Events>(name: Name, handler: Handler<Events[Name]>): () => void
  (name: '*', handler: WildcardHandler<Events>): () => void
}
