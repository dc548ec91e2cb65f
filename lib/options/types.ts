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
   * The tip's body.
   *
   * A string is shown as text, with its line breaks. A function runs each time the tip opens, and
   * again when reactive state that it read changes. A rejected promise is logged, and shows
   * nothing.
   */
  content?: Content
  /** A popover's heading. For a tooltip, the same as `content`. */
  title?: Content
  /**
   * Which side of the target the tip is on. A function receives the target.
   * @default 'top' for a tooltip, 'right' for a popover
   */
  placement?: Placement | ((target: HTMLElement) => Placement)
  /**
   * What opens the tip: `hover`, `focus`, `click`, `blur` or `manual`.
   *
   * Give several in an array, or separated by spaces.
   * @default 'hover focus' for a tooltip, 'click' for a popover
   */
  triggers?: TriggerName | OtherString | readonly TriggerName[]
  /**
   * Milliseconds before opening and closing.
   *
   * The default delay, and one given to the plugin, apply only to hover. A trigger's or a preset's
   * delay also applies to focus and click.
   * @default { show: 500, hide: 200 }
   */
  delay?: Delay
  /**
   * Slides the tip along its side, in pixels. Positive is right or down.
   * @default 0
   */
  offset?: Numeric
  /**
   * Pixels between the target and the tip.
   * @default `--tipbus-gap`
   */
  distance?: Numeric
  /**
   * Draws the arrow.
   * @default true
   */
  arrow?: boolean
  /**
   * Makes a tip above or below its target as wide as the target.
   * @default false
   */
  matchWidth?: boolean
  /**
   * Where to try next when the tip does not fit.
   *
   * A tip that fits nowhere wraps, then scrolls.
   * @default 'flip'
   */
  fallbackPlacement?: 'flip' | 'clockwise' | 'counterclockwise' | readonly Placement[]
  /**
   * The area that the tip stays inside.
   *
   * `window` is the same as `viewport`. Any other string is an element's id.
   * @default 'viewport'
   */
  boundary?: 'viewport' | 'window' | 'scrollParent' | Exclude<ElementRef, string> | OtherString
  /**
   * Pixels between the tip and the boundary.
   * @default 5
   */
  boundaryPadding?: Numeric
  /**
   * The element to render the tip in, so that it inherits styles from there.
   *
   * It is ignored if the tip would be inert there, such as outside an open modal.
   */
  container?: ElementRef
  /**
   * Lets the pointer rest on the tip. With `false`, clicks pass through it.
   * @default true
   */
  interactive?: boolean
  /**
   * Fades the tip in and out.
   *
   * With `false`, or if the user prefers reduced motion, the tip has `data-instant`.
   * @default true
   */
  animation?: boolean
  /**
   * Renders strings as HTML. Unsafe for users' text unless the plugin has `sanitize`.
   * @default false
   */
  html?: boolean
  /**
   * The tip's colours.
   *
   * The name is written to the tip's `data-variant`.
   */
  variant?: Variant
  /**
   * Classes for the tip.
   *
   * It takes any form that `:class` takes.
   */
  customClass?: HTMLAttributes['class']
  /**
   * The tip element's id. Commands accept it too.
   * @default generated
   */
  id?: string
  /**
   * Closes the tip and stops the user from opening it. Code still can.
   * @default false
   */
  disabled?: boolean
  /**
   * Keeps the tip open through Escape, outside presses and other tips.
   * @default false, or true with `manual`
   */
  persistent?: boolean
  /**
   * Shows the tip only if the target's text is cut off. That text is the default content.
   * @default false
   */
  onlyTruncated?: boolean
  /**
   * Lets a tap open the tooltip.
   *
   * The tap still clicks, and a touch elsewhere closes the tooltip. It needs the `hover` trigger,
   * and has no effect together with `click`.
   * @default false
   */
  tap?: boolean
  /**
   * Points at the pointer while that is over the target.
   * @default false
   */
  followCursor?: boolean
  /**
   * Receives the target, and returns the `{ x, y, width?, height? }` to point at, in viewport
   * pixels.
   *
   * It runs each time the tip is positioned, and when reactive state that it read changes. It
   * overrides `followCursor`.
   */
  getAnchorRect?: (target: HTMLElement) => AnchorRect
  /** Shown while a promise of content, or `loadData`, is pending. */
  loadingContent?: Drawable
  /**
   * Starts a content function or `loadData` during the show delay.
   *
   * Loading starts once the pointer has stayed for 95 ms. A content function receives `{ signal }`
   * as its second argument.
   * @default false
   */
  prefetch?: boolean
  /**
   * Moves focus into a popover that a click, a key or code opens.
   *
   * Focus goes to its `[autofocus]` element, or else its first control, or else the popover itself.
   * @default false
   */
  autoFocus?: boolean
  /**
   * The name of one of the plugin's `presets`.
   *
   * The trigger's own options override it, and it overrides the defaults.
   */
  preset?: string
}

/** The options of a directive or a component: the aliases lose to the main names. */
export interface TriggerOptions extends TipOptions {
  /** An alias of `placement`. */
  direction?: TipOptions['placement']
  /** An alias of `triggers`. */
  trigger?: TipOptions['triggers']
  /**
   * The opposite of `interactive`.
   * @default false
   */
  noninteractive?: boolean
  /**
   * The opposite of `animation`.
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
   * Receives a target and returns its row, which slots get as `item`.
   *
   * `null` or `undefined` means no tip. While the tip is open, it runs again when the list's markup
   * or reactive state that it read changes.
   */
  getItem?(target: HTMLElement): Item | null | undefined
  /**
   * Receives an item and returns the key that identifies its row.
   * @default `item.id`, or else the item
   */
  getItemKey?(item: Item): unknown
  /**
   * Receives `{ target, item, signal }` as the tip opens, and returns a promise of the slots'
   * `data`.
   *
   * The `loading` and `error` slots are shown in place of `content` and `title` until it resolves.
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

/** The plugin's options that are about tips. */
export interface TipSettings {
  /** Default options for every tooltip. */
  tooltip?: TipOptions
  /** Default options for every popover. */
  popover?: TipOptions
  /** Named sets of options, which a trigger selects with `preset`. */
  presets?: Record<string, TipOptions>
  /** Receives each string that `html` would render, and returns safe HTML. */
  sanitize?: (html: string) => string
  /** Renames the `tooltip`, `popover` or `modal` directive. `false` leaves one out. */
  directives?: DirectiveNames
}
