import { isVNode, type DirectiveBinding } from 'vue'
import { PLACEMENT } from '../../options/defaults'
import type { Placement } from '../../options/types'
import type { Content, TriggerOptions } from '../types'
import { warnOfBadBinding } from '../warnings'
import { declare } from './declarations'

/** Vue 3.5.0's own type would ask for every modifier at once. */
interface Binding extends Omit<DirectiveBinding<Content | TriggerOptions>, 'modifiers'> {
  modifiers: Partial<Record<Placement | 'truncated' | 'tap', boolean>>
}

interface TipDirective {
  beforeMount(element: Element, binding: Binding): void
  beforeUpdate(element: Element, binding: Binding): void
}

function readBinding({ value, modifiers }: Binding): TriggerOptions {
  const isOptions = value && typeof value === 'object' && !isVNode(value)
  const options = (isOptions ? { ...value } : { content: value }) as TriggerOptions
  for (const name in modifiers) {
    if (PLACEMENT.test(name)) options.placement = name as Placement
    if (name === 'truncated') options.onlyTruncated = true
    if (name === 'tap') options.tap = true
  }
  return options
}

function bind(element: Element, binding: Binding): void {
  if (process.env.NODE_ENV !== 'production') warnOfBadBinding(element, binding)
  declare(element, { owner: binding.instance?.$, read: () => readBinding(binding) })
}

/**
 * A tooltip on an element. The value is its content or its options.
 * The modifiers are a placement in lower case, `truncated` and `tap`.
 */
export const vTooltip: TipDirective = {
  // There is no unmount hook: declarations are held weakly, and the display sees a target go.
  beforeMount: bind,
  beforeUpdate: bind,
}
