// Mini's public types. Each is a part of the main entry's type of the same name.
import type { Handler, WildcardHandler } from 'mitt'
import type { Component, DefineSetupFnComponent, SlotsType, VNode } from 'vue'
import type { HideRequest, Notice, Notices, ShowRequest as FullRequest } from '../bus/events'
import type { DirectiveNames, Placement, TipOptions as FullOptions } from '../options/types'

/** `0` is content; `null`, `undefined`, `false` and blank text show nothing. */
export type Drawable = string | number | VNode | null | undefined | false

/**
 * Text, a number, a VNode, or a function of the target that returns one. A function runs on each
 * open, and again when reactive state that it read changes.
 */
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

/** The options of a tooltip, in a directive, a component, a request or the plugin's defaults. */
export interface TipOptions extends SameOptions {
  /** The tip's body. A string is text, and keeps its line breaks. */
  content?: Content
  /** A synonym of `content`. */
  title?: Content
  /**
   * The side of the target. A tip that does not fit there flips.
   * @default 'top'
   */
  placement?: Placement
}

/** The options of the directive. */
export interface TriggerOptions extends TipOptions {
  /** An alias of `placement`, which beats it. */
  direction?: Placement
}

/** The props of `TooltipTrigger`. Other attributes fall through to the wrapper. */
export interface TriggerProps extends TriggerOptions {
  /**
   * The element or component that wraps the target.
   * @default 'span'
   */
  tag?: string | Component
  /** Makes a trigger of every matching descendant. `id` then does not apply. */
  selector?: string
}

/** What the `content` slot gets. */
export interface TipSlotProps {
  /** The element that the tip points at. With `selector`, the one that matches. */
  target: HTMLElement
  /** Closes this tip. */
  close(): void
}

/** What `app.use(tipbus, options)` takes. */
export interface PluginOptions {
  /** Default options for every tooltip. */
  tooltip?: TipOptions
  /** Renames the directive, or leaves it out, for an application that has another of that name. */
  directives?: Pick<DirectiveNames, 'tooltip'>
}

/** Asks for a tooltip at a `target` or a `rect`, or by its `id`. */
export interface ShowRequest
  extends TipOptions, Pick<FullRequest, 'rect' | 'target' | 'trigger' | 'duration'> {}

export type NoticeType = 'show' | 'shown' | 'hide' | 'hidden'

type TriggerSlots = SlotsType<{
  /** What the tip points at. It is wrapped in one element, the `tag`. */
  target?: () => VNode[]
  /** The same as `target`. */
  default?: () => VNode[]
  /** The tip's body, which renders only while it is shown. It beats the prop. */
  content?: (props: TipSlotProps) => VNode[]
}>

export type TriggerComponent = DefineSetupFnComponent<
  TriggerProps,
  Record<NoticeType, (notice: Notice) => void>,
  TriggerSlots
>

/** Every event that mini sends or serves, with its payload. */
export type Events = {
  /** Opens a tooltip, by an id or a request. */
  'show::tooltip': string | ShowRequest
  /** Closes a tooltip if it is open, and else opens it. */
  'toggle::tooltip': string | ShowRequest
  /** Closes a tooltip, and cancels a show that is pending. With no payload, all of them. */
  'hide::tooltip': string | HideRequest | undefined
  /** Closes all tips and modals. */
  'hide::all': undefined
} & Pick<Notices, `tooltip::${NoticeType}`>

export interface UseBus {
  /**
   * Subscribes on the client, and unsubscribes with the component or scope. Returns a function that
   * unsubscribes sooner.
   */
  <Name extends keyof Events>(name: Name, handler: Handler<Events[Name]>): () => void
  /**
   * Subscribes to every event, on the client, until the component or scope ends or the result is
   * called.
   */
  (name: '*', handler: WildcardHandler<Events>): () => void
}
