import { isVNode, type DirectiveBinding, type ObjectDirective } from 'vue'
import { PLACEMENT, type Placement } from '../../bus/options'
import type { Content, TriggerOptions } from '../types'
import { warnOfBadBinding } from '../warnings'
import { declare } from './declarations'

type Value = Content | TriggerOptions

function readBinding({ value, modifiers }: DirectiveBinding<Value>): TriggerOptions {
  const isOptions = value && typeof value === 'object' && !isVNode(value)
  const options = (isOptions ? { ...value } : { content: value }) as TriggerOptions
  for (const name in modifiers) {
    if (PLACEMENT.test(name)) options.placement = name as Placement
    if (name === 'truncated') options.onlyTruncated = true
  }
  return options
}

function bind(element: Element, binding: DirectiveBinding<Value>): void {
  if (process.env.NODE_ENV !== 'production') warnOfBadBinding(element, binding)
  declare(element, { owner: binding.instance?.$, read: () => readBinding(binding) })
}

/** There is no unmount hook: declarations are held weakly, and the display sees a target go. */
export const vTooltip: ObjectDirective<Element, Value, Placement | 'truncated', never> = {
  beforeMount: bind,
  beforeUpdate: bind,
}
