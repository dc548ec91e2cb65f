import { queuePostFlushCb, type ObjectDirective } from 'vue'
import { bus } from '../../bus/bus'
import { isOptions } from '../../options/content'
import type { Content, Kind, TriggerOptions } from '../../options/types'
import { withVapor } from '../../vue/vapor'
import { declare } from '../declarations'
import { warnOfBadBinding } from '../warnings/forms'
import { markCollapsed } from './collapsed'
import type { OnAttach } from './types'

export type TipDirective = ObjectDirective<Element, Content | TriggerOptions>

const optionsOf = (value: unknown): TriggerOptions => (isOptions(value) ? value : {})

/** There is no unmount hook: declarations are held weakly, and the display sees a target go. */
function createDirective(kind: Kind, onAttach?: OnAttach): TipDirective {
  return withVapor({
    beforeMount(target, binding) {
      if (process.env.NODE_ENV !== 'production') warnOfBadBinding(kind, binding)
      declare(kind, target, binding)
      const { value, instance, modifiers } = binding
      onAttach?.(target, optionsOf(value), instance?.$, modifiers)
    },
    beforeUpdate(target, binding) {
      declare(kind, target, binding)
      const disabled = !!optionsOf(binding.value).disabled
      if (disabled !== !!optionsOf(binding.oldValue).disabled) {
        queuePostFlushCb(() => bus.emit(`${disabled ? 'disable' : 'enable'}::${kind}`, { target }))
      }
    },
  })
}

/**
 * A tooltip on an element. The value is its content or its options; with none, the `title`
 * attribute is the content. The argument is the `container`'s id.
 * The modifiers are a placement, trigger names, `nofade`, `html`, `noninteractive`, `persistent`,
 * `truncated`, `tap`, `window` and `viewport`; `d200`, `ds200` and `dh200` for the `delay`; `o10`
 * for the `offset`; and `v-danger` for the `variant`.
 */
export const vTooltip: TipDirective = /* @__PURE__ */ createDirective('tooltip')
/**
 * A popover on an element, which a click opens. It takes what `vTooltip` takes, and the `title`
 * option or attribute is its header.
 */
export const vPopover: TipDirective = /* @__PURE__ */ createDirective('popover', markCollapsed)
