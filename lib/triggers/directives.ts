import { isVNode, queuePostFlushCb, type DirectiveBinding, type ObjectDirective } from 'vue'
import { bus } from '../bus/bus'
import type { Content, Kind, TipOptions, TriggerOptions } from '../bus/options'
import { declare, type Declaration } from './declarations'
import { applyModifiers } from './modifiers'
import { withoutAliases } from './options'
import { warnOfBadBinding } from './warnings'

export type TipDirective = ObjectDirective<Element, Content | TriggerOptions>

type Binding = DirectiveBinding<Content | TriggerOptions>

function isOptions(value: unknown): value is TriggerOptions {
  return (
    typeof value === 'object' &&
    !!value &&
    !(value instanceof Node || isVNode(value) || 'then' in value)
  )
}

/** A class, so that mounting a trigger allocates one small object and parses nothing. */
class DirectiveDeclaration implements Declaration {
  constructor(private binding: Binding) {}

  get owner(): Declaration['owner'] {
    return this.binding.instance?.$
  }

  read(): TipOptions {
    const { value, arg, modifiers } = this.binding
    const options = isOptions(value) ? withoutAliases(value) : { content: value }
    if (arg) options.container = arg
    applyModifiers(options, Object.keys(modifiers))
    return options
  }
}

/** There is no unmount hook: declarations are held weakly, and the display sees a target go. */
function createDirective(kind: Kind): TipDirective {
  return {
    beforeMount(element, binding) {
      if (process.env.NODE_ENV !== 'production') warnOfBadBinding(kind, binding)
      declare(kind, element, new DirectiveDeclaration(binding))
    },
    beforeUpdate(target, binding) {
      declare(kind, target, new DirectiveDeclaration(binding))
      const disabled = !!(binding.value as TriggerOptions)?.disabled
      if (disabled !== !!(binding.oldValue as TriggerOptions)?.disabled) {
        queuePostFlushCb(() => bus.emit(`${disabled ? 'disable' : 'enable'}::${kind}`, { target }))
      }
    },
  }
}

export const vTooltip: TipDirective = /* @__PURE__ */ createDirective('tooltip')
export const vPopover: TipDirective = /* @__PURE__ */ createDirective('popover')
