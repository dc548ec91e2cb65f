import type { Component, DefineComponent, VNode } from 'vue'
import type { Notice } from '../../bus/events'
import type { ElementRef, RowOptions, TriggerOptions } from '../../bus/options'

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

export interface TriggerMethods {
  open(): void
  close(): void
  toggle(): void
  enable(): void
  disable(): void
}

export interface TipSlotProps {
  target: HTMLElement
  close(): void
}

type TriggerEmits = { [Type in Notice['type']]: (notice: Notice) => void } & {
  'update:show': (show: boolean) => void
  'update:disabled': (disabled: boolean) => void
}

type TipSlot<Item, Data> = (props: TipSlotProps & { item: Item; data: Data }) => VNode[]

type Slots<Name extends string, Item, Data> = Partial<Record<Name, TipSlot<Item, Data>>> & {
  target?: () => VNode[]
  /** Shown until `loadData` has resolved. It beats `loadingContent`. */
  loading?: (props: TipSlotProps & { item: Item }) => VNode[]
  /** Shown when `loadData` has rejected, which is then not logged. */
  error?: (props: TipSlotProps & { item: Item; error: unknown; retry(): void }) => VNode[]
  /** The target; or, with the `target` prop, the content, which alone gets these props. */
  default?: TipSlot<Item, Data>
}

type None = Record<never, never>

/** What does not depend on the types of a row and its data. */
type BaseComponent = DefineComponent<
  Omit<TriggerProps, keyof RowOptions>,
  TriggerMethods,
  None,
  None,
  None,
  None,
  None,
  TriggerEmits
>

/** A template infers `Item` and `Data` from the constructor's argument. */
export type TriggerComponent<SlotName extends string> = BaseComponent &
  (new <Item = unknown, Data = unknown>(
    props: InstanceType<BaseComponent>['$props'] & RowOptions<Item, Data>,
  ) => { $props: RowOptions<Item, Data>; $slots: Slots<SlotName, Item, Data> })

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
  followCursor: true,
  arrow: true,
  matchWidth: true,
  autoFocus: true,
  prefetch: true,
}
