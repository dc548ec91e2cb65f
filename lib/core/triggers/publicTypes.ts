import type { ObjectDirective, VNode } from 'vue'
import type { Notice } from '../../bus/events'
import type { TriggerProps } from '../../options/props'
import type { Content, Kind, RowOptions, TriggerOptions } from '../../options/types'
import type { PublicComponent } from '../../vue/types'

/** What a template ref to `TooltipTrigger` or `PopoverTrigger` has. */
export interface TriggerMethods {
  /** Opens the tip at once, even if the trigger is disabled. With `selector` it does nothing. */
  open(): void
  /** Closes the tip outright, and cancels a show that is pending. */
  close(): void
  /** Closes the tip if it is open, and else opens it. With `selector` it does nothing. */
  toggle(): void
  /** Heeds the user again, until the next command or change of `disabled`. */
  enable(): void
  /** Closes the tip and ignores the user, until the next command or change of `disabled`. */
  disable(): void
}

/** What every slot of a tip gets. */
export interface TipSlotProps {
  /** The element that the tip points at. With `selector`, the one that matches. */
  target: HTMLElement
  /** Closes this tip. */
  close(): void
}

interface ItemProps<Item> extends TipSlotProps {
  /** The row, as `getItem` gives it. */
  item: Item
}

interface ContentProps<Item, Data> extends ItemProps<Item> {
  /** What `loadData` has resolved to. */
  data: Data
}

interface ErrorProps<Item> extends ItemProps<Item> {
  /** What `loadData` has rejected with. */
  error: unknown
  /** Runs `loadData` again. */
  retry(): void
}

interface TooltipSlots<Item, Data> {
  /** What the tip points at. It is wrapped in one element, the `tag`. */
  target?: () => VNode[]
  /** The target; or, with the `target` prop, the content, which alone gets these props. */
  default?: (props: ContentProps<Item, Data>) => VNode[]
  /** The tip's body, which renders only while it is shown. It beats the prop. */
  content?: (props: ContentProps<Item, Data>) => VNode[]
  /** Shown until `loadData` has resolved. It beats `loadingContent`. */
  loading?: (props: ItemProps<Item>) => VNode[]
  /** Shown when `loadData` has rejected, which is then not logged. */
  error?: (props: ErrorProps<Item>) => VNode[]
}

interface PopoverSlots<Item, Data> extends TooltipSlots<Item, Data> {
  /** The popover's header. It beats the prop. */
  title?: (props: ContentProps<Item, Data>) => VNode[]
}

interface SlotsByKind<Item, Data> {
  tooltip: TooltipSlots<Item, Data>
  popover: PopoverSlots<Item, Data>
}

type TriggerEmits = { [Type in Notice['type']]: (notice: Notice) => void } & {
  'update:show': (show: boolean) => void
  'update:disabled': (disabled: boolean) => void
}

/** What does not depend on the types of a row and its data. */
type BaseComponent = PublicComponent<
  Omit<TriggerProps, keyof RowOptions>,
  TriggerMethods,
  TriggerEmits
>

/** A template infers `Item` and `Data` from the constructor's argument. */
export type TriggerComponent<Own extends Kind> = BaseComponent &
  (new <Item = unknown, Data = unknown>(
    props: InstanceType<BaseComponent>['$props'] & RowOptions<Item, Data>,
  ) => { $props: RowOptions<Item, Data>; $slots: SlotsByKind<Item, Data>[Own] })

export type TipDirective = ObjectDirective<Element, Content | TriggerOptions>

interface TipDirectives {
  /** A tooltip on this element. The value is its content or its options. */
  vTooltip: TipDirective
  /** A popover on this element. The value is its content or its options. */
  vPopover: TipDirective
}

declare module 'vue' {
  interface GlobalComponents {
    /** A tooltip or a hover card on what it wraps, or on its `target`. */
    TooltipTrigger: TriggerComponent<'tooltip'>
    /** A popover on what it wraps, or on its `target`. */
    PopoverTrigger: TriggerComponent<'popover'>
  }
  // Inherited, so that another library's declaration of the same name wins, in any order.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalDirectives extends TipDirectives {}
}
