// The triggers of the main and lazy entries. They have their features without the plugin, and serve
// Vapor components too.
import { createTrigger } from './core/triggers/component'
import { createDirective } from './core/triggers/directive'
import type { TipDirective, TriggerComponent } from './core/triggers/publicTypes'
import { setupTrigger } from './features/control/setupTrigger'
import { markCollapsed } from './features/popovers/collapsed'
import { withVapor } from './vue/vapor'

export const TRIGGER_FEATURES = [{ setupTrigger }]

/**
 * A tooltip or a hover card on what it wraps, or on its `target`. Hover and focus open it. Its
 * events `show`, `shown`, `hide`, `hidden`, `enabled` and `disabled` each carry a notice. It has
 * `v-model:show` and `v-model:disabled`.
 */
export const TooltipTrigger: TriggerComponent<'tooltip'> = /* @__PURE__ */ createTrigger(
  'tooltip',
  'TooltipTrigger',
  undefined,
  TRIGGER_FEATURES,
)

/**
 * A popover on what it wraps, or on its `target`. A click opens it. Its events `show`, `shown`,
 * `hide`, `hidden`, `enabled` and `disabled` each carry a notice. It has `v-model:show` and
 * `v-model:disabled`.
 */
export const PopoverTrigger: TriggerComponent<'popover'> = /* @__PURE__ */ createTrigger(
  'popover',
  'PopoverTrigger',
  markCollapsed,
  TRIGGER_FEATURES,
)

/**
 * A tooltip on an element. The value is its content or its options; with none, the `title`
 * attribute is the content. The argument is the `container`'s id.
 * The modifiers are a placement, trigger names, `nofade`, `html`, `noninteractive`, `persistent`,
 * `truncated`, `tap`, `window` and `viewport`; `d200`, `ds200` and `dh200` for the `delay`; `o10`
 * for the `offset`; and `v-danger` for the `variant`.
 */
export const vTooltip: TipDirective = /* @__PURE__ */ withVapor(
  /* @__PURE__ */ createDirective('tooltip'),
)

/**
 * A popover on an element, which a click opens. It takes what `vTooltip` takes, and the `title`
 * option or attribute is its header.
 */
export const vPopover: TipDirective = /* @__PURE__ */ withVapor(
  /* @__PURE__ */ createDirective('popover', markCollapsed),
)
