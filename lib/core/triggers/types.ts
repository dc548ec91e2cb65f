// What each form of trigger leaves behind as its declaration.
import type { ComponentInternalInstance } from 'vue'
import type { Sender } from '../../bus/request'
import type { TriggerProps } from '../../options/props'
import type { Content, Kind, TriggerOptions } from '../../options/types'

/** What Vue gives to a directive. An attribute is read into the same shape. */
export interface Binding extends Sender {
  value: Content | TriggerOptions
  arg?: string
  modifiers?: Partial<Record<string, boolean>>
  instance?: { $?: ComponentInternalInstance } | null
  owner?: undefined
}

/** A `TooltipTrigger` or a `PopoverTrigger`. */
export interface ComponentTrigger extends Sender {
  kind: Kind
  owner: ComponentInternalInstance
  element: HTMLElement | null
  /** As of its last render. */
  props: TriggerProps
  /** What a kind of trigger does to its element as it mounts. */
  onAttach?: OnAttach
  /** Is told of each render, with the element that the trigger had before. */
  controller?: { update(before: HTMLElement | null): void }
}

export type Declaration = Binding | ComponentTrigger

export type OnAttach = (
  element: Element,
  options: TriggerOptions,
  owner: ComponentInternalInstance | undefined,
  modifiers?: object,
) => void
