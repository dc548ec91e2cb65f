// What each form of trigger leaves behind as its declaration.
import type { ComponentInternalInstance } from 'vue'
import type { Content, TriggerOptions } from '../../options/types'

/** What Vue gives to a directive. An attribute is read into the same shape. */
export interface Binding {
  value: Content | TriggerOptions
  arg?: string
  modifiers?: Partial<Record<string, boolean>>
  instance?: { $?: ComponentInternalInstance } | null
  selector?: undefined
}

/** What a kind of trigger does to its element as it mounts. */
export type OnAttach = (
  element: Element,
  options: TriggerOptions,
  owner: ComponentInternalInstance | undefined,
  modifiers?: object,
) => void

export type Model = 'show' | 'disabled'

/** A `TooltipTrigger` or a `PopoverTrigger`. */
export interface ComponentDeclaration {
  owner: ComponentInternalInstance
  element: HTMLElement | null
  /** Makes triggers of the matching descendants, instead of the element itself. */
  selector?: string
  /** What `enable()` or `disable()` said, for rows that a selector matches later. */
  switchedOff?: boolean
  /** Whether its `show` prop asks for the tip. */
  show: boolean
  /** Keeps `v-model:show` in step with the tip. */
  settle(target: Element, open: boolean): void
  tell(model: Model, value: boolean): void
}

export type Declaration = Binding | ComponentDeclaration
