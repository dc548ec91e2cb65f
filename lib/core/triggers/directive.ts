import type { DirectiveBinding } from 'vue'
import { isOptions } from '../../options/content'
import type { Kind, TriggerOptions } from '../../options/types'
import { page } from '../page'
import { warnOfBadBinding } from '../warnings/forms'
import { declare } from './declarations'
import type { TipDirective } from './publicTypes'
import type { OnAttach } from './types'

const optionsOf = (value: unknown): TriggerOptions => (isOptions(value) ? value : {})

/** There is no unmount hook: declarations are held weakly, and the display sees a target go. */
export function createDirective(kind: Kind, onAttach?: OnAttach): TipDirective {
  return {
    beforeMount(target, binding: DirectiveBinding) {
      if (process.env.NODE_ENV !== 'production') warnOfBadBinding(kind, target, binding)
      declare(kind, target, binding)
      onAttach?.(target, optionsOf(binding.value), binding.instance?.$, binding.modifiers)
    },
    beforeUpdate(target, binding: DirectiveBinding) {
      declare(kind, target, binding)
      const disabled = !!optionsOf(binding.value).disabled
      if (disabled === !!optionsOf(binding.oldValue).disabled) return
      for (const feature of page.features) feature.onDisabledChange?.(kind, target, disabled)
    },
  }
}

/**
 * A tooltip on an element. The value is its content or its options.
 * The modifiers are a placement, `truncated`, `tap`, `persistent`, and those that features add.
 */
export const vTooltip: TipDirective = /* @__PURE__ */ createDirective('tooltip')
