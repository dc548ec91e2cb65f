import type { HTMLAttributes, VNode } from 'vue'

export type Kind = 'tooltip' | 'popover'

/** What the user did to show or hide a tip. */
export type Cause = 'hover' | 'focus' | 'click' | 'touch'

/**
 * What opens a tip. With `blur` it closes when focus leaves, whatever else holds it. With `manual`
 * only code opens it.
 */
export type TriggerName = 'hover' | 'focus' | 'click' | 'blur' | 'manual'

export type Side = 'top' | 'right' | 'bottom' | 'left'

/**
 * Where a tip goes. A side centres it there, and `auto` takes the side with most room. `-start` and
 * `-end` align edges, mirrored in right-to-left text. With `topleft` and the like, the body extends
 * that way and the arrow stays on the centre.
 */
export type Placement =
  | 'auto'
  | Side
  | `${Side}-${'start' | 'end'}`
  | `${'top' | 'bottom'}${'left' | 'right'}`
  | `${'left' | 'right'}${'top' | 'bottom'}`

/** Accepts any string, without hiding the literals beside it from completion. */
export type OtherString = string & {}

/**
 * A set of colours: one that is built in, or a name that the application's CSS styles by
 * `data-variant`.
 */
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

/** A number, or its digits as an attribute gives them. */
export type Numeric = number | `${number}`

/** A wait in ms: one for opening and closing, or one for each. */
export type Delay =
  | Numeric
  | {
      /** The wait before the tip opens, in ms. */
      show?: Numeric
      /** The wait before the tip closes, in ms. */
      hide?: Numeric
    }

/** An element, a component, or an id with or without `#`. */
export type ElementRef = Element | { $el: unknown } | string | null

/** `0` is content; `null`, `undefined`, `false` and blank text show nothing. */
export type Drawable = string | number | Element | VNode | null | undefined | false

/** Runs on each open. With `prefetch`, and only then, it gets `{ signal }` after the target. */
export type ContentFunction = (
  target: HTMLElement,
  ...prefetch: Pick<LoadContext, 'signal'>[]
) => Drawable | Promise<Drawable>

/**
 * Text, a number, an element or a VNode; a promise of one; or a function of the target that returns
 * any of these. `null`, `undefined`, `false` and blank text show nothing.
 */
export type Content = Drawable | Promise<Drawable> | ContentFunction

/** A box in viewport pixels, or a point if it has no size. */
export interface AnchorRect {
  /** Pixels from the viewport's left edge. */
  x: number
  /** Pixels from the viewport's top edge. */
  y: number
  /**
   * The box's width, in pixels.
   * @default 0
   */
  width?: number
  /**
   * The box's height, in pixels.
   * @default 0
   */
  height?: number
}

/**
 * The options of a tooltip or a popover. From strongest to weakest, each comes from a request, a
 * modifier, the trigger, its preset and the plugin's defaults. They are live while the tip is open.
 */
export interface TipOptions {
  /**
   * The tip's body. A string is text, and keeps its line breaks. A function runs on each open, and
   * again when reactive state that it read changes, unless it returns a promise. A rejection is
   * logged, and shows nothing.
   */
  content?: Content
  /** A popover's header. For a tooltip, a synonym of `content`. */
  title?: Content
  /**
   * The side of the target, or a function of the target that gives it.
   * @default 'top' for a tooltip, 'right' for a popover
   */
  placement?: Placement | ((target: HTMLElement) => Placement)
  /**
   * What opens the tip, as a spaced string or an array of `hover`, `focus`, `click`, `blur` and
   * `manual`.
   * @default 'hover focus' for a tooltip, 'click' for a popover
   */
  triggers?: TriggerName | OtherString | readonly TriggerName[]
  /**
   * The wait before opening and closing, in ms. The default and the plugin's are for hover alone. A
   * trigger's own, or its preset's, holds for focus and click too.
   * @default { show: 500, hide: 200 }
   */
  delay?: Delay
  /**
   * Slides the tip along its side, in pixels; positive is right or down.
   * @default 0
   */
  offset?: Numeric
  /**
   * Pixels between the target and the tip.
   * @default the CSS variable `--tipbus-gap`
   */
  distance?: Numeric
  /**
   * Draws the arrow.
   * @default true
   */
  arrow?: boolean
  /**
   * Above or below, the tip is as wide as its target, if the boundary allows.
   * @default false
   */
  matchWidth?: boolean
  /**
   * Where to go when the tip does not fit. One that fits nowhere wraps, then scrolls.
   * @default 'flip'
   */
  fallbackPlacement?: 'flip' | 'clockwise' | 'counterclockwise' | readonly Placement[]
  /**
   * What the tip stays inside: the viewport, which `window` also means, the target's scrolling
   * parent, or an element or its id.
   * @default 'viewport'
   */
  boundary?: 'viewport' | 'window' | 'scrollParent' | Exclude<ElementRef, string> | OtherString
  /**
   * Pixels to keep between the tip and the boundary.
   * @default 5
   */
  boundaryPadding?: Numeric
  /** An element to place the tip under, for inherited styles. Ignored where it would be inert. */
  container?: ElementRef
  /**
   * The pointer can rest on the tip. With `false`, clicks pass through it.
   * @default true
   */
  interactive?: boolean
  /**
   * Fades in and out, except under reduced motion. With `false`, the tip has `data-instant`.
   * @default true
   */
  animation?: boolean
  /**
   * Treats strings as markup. This is unsafe for users' text, unless the plugin has a `sanitize`
   * function.
   * @default false
   */
  html?: boolean
  /** The tip's colours. It is written to the tip's `data-variant`. */
  variant?: Variant
  /** Classes for the tip element, in any form that `:class` takes. */
  customClass?: HTMLAttributes['class']
  /**
   * The tip element's id. Commands accept it too.
   * @default a generated one
   */
  id?: string
  /**
   * Ignores the user, and closes the tip. Code can still open it.
   * @default false
   */
  disabled?: boolean
  /**
   * Escape, outside presses and other tips leave it open.
   * @default true with the `manual` trigger, else false
   */
  persistent?: boolean
  /**
   * Shows only when the trigger's text is cut off. With no content, shows that text.
   * @default false
   */
  onlyTruncated?: boolean
  /**
   * A tap shows a tooltip at once, until a touch elsewhere, and still clicks. It needs the `hover`
   * trigger, and does nothing beside `click`.
   * @default false
   */
  tap?: boolean
  /**
   * Anchors to the pointer while it is over the trigger.
   * @default false
   */
  followCursor?: boolean
  /**
   * Where in its target the tip points, in viewport pixels. It runs at each placement, and when
   * reactive state that it read changes. Beats `followCursor`.
   */
  getAnchorRect?: (target: HTMLElement) => AnchorRect
  /** Shown while a promise of content, or `loadData`, is pending. */
  loadingContent?: Drawable
  /**
   * Starts a content function or `loadData` during the show delay, once the pointer has stayed for
   * 95 ms. The function then gets `{ signal }` after the target.
   * @default false
   */
  prefetch?: boolean
  /**
   * A popover that a click, a key or code opens moves focus to its `[autofocus]`, else its first
   * control, else itself.
   * @default false
   */
  autoFocus?: boolean
  /** One of the plugin's `presets`. It loses to the trigger's options, and beats the defaults. */
  preset?: string
}

/** The options of a directive or a component: the aliases lose to the main names. */
export interface TriggerOptions extends TipOptions {
  /** An alias of `placement`, which beats it. */
  direction?: TipOptions['placement']
  /** An alias of `triggers`, which beats it. */
  trigger?: TipOptions['triggers']
  /**
   * The opposite of `interactive`, which beats it.
   * @default false
   */
  noninteractive?: boolean
  /**
   * The opposite of `animation`, which beats it.
   * @default false
   */
  noFade?: boolean
}

/** What `loadData` is given. */
export interface LoadContext<Item = unknown> {
  /** The element that the tip points at. */
  target: HTMLElement
  /** The row, as `getItem` gave it. */
  item: Item
  /** Aborts when the tip is given up. */
  signal: AbortSignal
}

/** The props that tie a trigger component's tip to a row of a list. */
export interface RowOptions<Item = unknown, Data = unknown> {
  /**
   * The row that a target shows now, which slots get as `item`. `null` or `undefined` means no tip.
   * While the tip is open, it runs again when the list's markup or reactive state that it read
   * changes.
   */
  getItem?(target: HTMLElement): Item | null | undefined
  /**
   * What makes two items the same row.
   * @default `item.id`, else the item itself
   */
  getItemKey?(item: Item): unknown
  /**
   * Loads more for each opening, once. `content` and `title` render when it has resolved, and get
   * `data`. The `loading` and `error` slots stand in for them.
   */
  loadData?(context: LoadContext<Item>): Promise<Data>
}

/** The name to register each directive under, without `v-`. `false` leaves it out. */
export type DirectiveNames = {
  /**
   * The name of `vTooltip`, without `v-`. `false` leaves it out.
   * @default 'tooltip'
   */
  tooltip?: string | false
  /**
   * The name of `vPopover`, without `v-`. `false` leaves it out.
   * @default 'popover'
   */
  popover?: string | false
  /**
   * The name of `vModal`, without `v-`. `false` leaves it out.
   * @default 'modal'
   */
  modal?: string | false
}

export interface PluginOptions {
  /** Default options for every tooltip. */
  tooltip?: TipOptions
  /** Default options for every popover. */
  popover?: TipOptions
  /** Sets of options, for the `preset` option to name. */
  presets?: Record<string, TipOptions>
  /** Cleans every string that the `html` option shows as markup. */
  sanitize?: (html: string) => string
  /** Renames directives, or leaves them out, for an application that has others of those names. */
  directives?: DirectiveNames
}
