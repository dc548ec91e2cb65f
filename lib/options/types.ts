import type { HTMLAttributes, VNode } from 'vue'

export type Kind = 'tooltip' | 'popover'

/** What the user did to show or hide a tip. */
export type Cause = 'hover' | 'focus' | 'click' | 'touch'

export type TriggerName = 'hover' | 'focus' | 'click' | 'blur' | 'manual'

export type Side = 'top' | 'right' | 'bottom' | 'left'

export type Placement =
  | 'auto'
  | Side
  | `${Side}-${'start' | 'end'}`
  | `${'top' | 'bottom'}${'left' | 'right'}`
  | `${'left' | 'right'}${'top' | 'bottom'}`

/** Accepts any string, without hiding the literals beside it from completion. */
export type OtherString = string & {}

export type Variant =
  | 'primary'
  | 'secondary'
  | 'success'
  | 'danger'
  | 'warning'
  | 'info'
  | 'light'
  | 'dark'
  | OtherString

export type Numeric = number | `${number}`

export type Delay = Numeric | { show?: Numeric; hide?: Numeric }

/** An element, a component, or an id with or without `#`. */
export type ElementRef = Element | { $el: unknown } | string | null

/** `0` is content; `null`, `undefined`, `false` and `''` show nothing. */
export type Drawable = string | number | Element | VNode | null | undefined | false

/** Runs on each open. With `prefetch`, and only then, it gets `{ signal }` after the target. */
export type ContentFunction = (
  target: HTMLElement,
  ...prefetch: { signal: AbortSignal }[]
) => Drawable | Promise<Drawable>

export type Content = Drawable | Promise<Drawable> | ContentFunction

/** A box in viewport pixels, or a point if it has no size. */
export interface AnchorRect {
  x: number
  y: number
  width?: number
  height?: number
}

export interface TipOptions {
  /** The tip's body. */
  content?: Content
  /** A popover's header. For a tooltip, a synonym of `content`. */
  title?: Content
  /** @default 'top' for a tooltip, 'right' for a popover */
  placement?: Placement | ((target: HTMLElement) => Placement)
  /**
   * A spaced string or an array.
   * @default 'hover focus' for a tooltip, 'click' for a popover
   */
  triggers?: TriggerName | OtherString | readonly TriggerName[]
  /**
   * In ms. A trigger's own delay holds for hover, focus and click; the plugin's only for hover.
   * @default { show: 500, hide: 200 }
   */
  delay?: Delay
  /**
   * Slides the tip along its side, in pixels; positive is right or down.
   * @default 0
   */
  offset?: Numeric
  /** Pixels between the target and the tip. Beats `--tipbus-gap`. */
  distance?: Numeric
  /** @default true */
  arrow?: boolean
  /** Above or below, the tip is as wide as its target, if the boundary allows. */
  matchWidth?: boolean
  /**
   * Where to go when the tip does not fit.
   * @default 'flip'
   */
  fallbackPlacement?: 'flip' | 'clockwise' | 'counterclockwise' | readonly Placement[]
  /**
   * What the tip stays inside.
   * @default 'viewport'
   */
  boundary?: 'viewport' | 'window' | 'scrollParent' | Exclude<ElementRef, string> | OtherString
  /** @default 5 */
  boundaryPadding?: Numeric
  /** An element to place the tip under, for inherited styles. Ignored where it would be inert. */
  container?: ElementRef
  /**
   * The pointer can rest on the tip. Off: clicks pass through.
   * @default true
   */
  interactive?: boolean
  /**
   * Fades in and out, except under reduced motion.
   * @default true
   */
  animation?: boolean
  /** Treats strings as markup, after the plugin's `sanitize`. */
  html?: boolean
  variant?: Variant
  customClass?: HTMLAttributes['class']
  /** The tip element's id. Commands accept it too. */
  id?: string
  /** Ignores the user. Code can still open the tip. */
  disabled?: boolean
  /** Not closed by Escape, an outside press or another tip. Implied by `manual`. */
  persistent?: boolean
  /** Shows only when the trigger's text is cut off. With no content, shows that text. */
  onlyTruncated?: boolean
  /**
   * A tap shows a tooltip at once, and still clicks. It needs the `hover` trigger, and no `click`.
   * @default false
   */
  tap?: boolean
  /** Anchors to the pointer while it is over the trigger. */
  followCursor?: boolean
  /**
   * Where in its target the tip points, in viewport pixels. It runs at each placement, and when
   * reactive state that it read changes. Beats `followCursor`.
   */
  getAnchorRect?: (target: HTMLElement) => AnchorRect
  /** Shown while a promise is pending. */
  loadingContent?: Drawable
  /** Runs a content function during the show delay, and gives it a signal that aborts. */
  prefetch?: boolean
  /** A popover that a click, a key or code opens takes focus. */
  autoFocus?: boolean
  /** One of the plugin's `presets`. It loses to the trigger's options, and beats the defaults. */
  preset?: string
}

/** The options of a directive or a component: the aliases lose to the main names. */
export interface TriggerOptions extends TipOptions {
  /** An alias of `placement`. */
  direction?: TipOptions['placement']
  /** An alias of `triggers`. */
  trigger?: TipOptions['triggers']
  /** The opposite of `interactive`. */
  noninteractive?: boolean
  /** The opposite of `animation`. */
  noFade?: boolean
}

/** The props that tie a trigger component's tip to a row of a list. */
export interface RowOptions<Item = unknown, Data = unknown> {
  /** The row that a target shows now. `null` or `undefined` means no tip. Slots get `item`. */
  getItem?(target: HTMLElement): Item | null | undefined
  /**
   * What makes two items the same row.
   * @default `item.id`, else the item itself
   */
  getItemKey?(item: Item): unknown
  /** Runs once for each opening. Slots render when it has resolved, and get `data`. */
  loadData?(context: { target: HTMLElement; item: Item; signal: AbortSignal }): Promise<Data>
}

/** The name to register each directive under, without `v-`. `false` leaves it out. */
export type DirectiveNames = Partial<Record<Kind | 'modal', string | false>>

export interface PluginOptions {
  tooltip?: TipOptions
  popover?: TipOptions
  /** Sets of options, for the `preset` option to name. */
  presets?: Record<string, TipOptions>
  /** Cleans every string that is shown as markup. */
  sanitize?: (html: string) => string
  /** Renames directives, or leaves them out, for an application that has others of those names. */
  directives?: DirectiveNames
}
