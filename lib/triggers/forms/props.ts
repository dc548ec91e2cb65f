import type { DefineComponent, VNode } from 'vue'
import type { Notice } from '../../bus/events'
import type { TriggerProps } from '../../options/props'
import type { RowOptions } from '../../options/types'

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
