import { flag } from '../dom/attributes'
import type { Kind, TipOptions } from '../options/types'
import { prefersReducedMotion } from '../dom/fade'

/** The attributes that the stylesheet reads on every tip. `markOpen` adds the open state. */
export function tipAttrs(
  kind: Kind,
  options: TipOptions,
  isOpen: boolean,
  takesOver?: boolean,
): Record<string, unknown> {
  const isInstant = !options.animation || prefersReducedMotion() || (isOpen && takesOver)
  return {
    class: ['tipbus-tip', options.customClass],
    popover: 'manual',
    tabindex: -1,
    inert: flag(!isOpen),
    'data-kind': kind,
    'data-variant': options.variant,
    // With no transition to wait for its place, an instant tip is open from the start.
    'data-state': isOpen ? (isInstant ? 'open' : undefined) : 'closed',
    'data-closing': flag(!isOpen),
    'data-instant': flag(isInstant),
    'data-passive': flag(!options.interactive),
  }
}
