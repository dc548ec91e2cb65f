import { PLACEMENT } from './defaults'
import { TRIGGER_NAMES } from './precedence'
import type { Delay, Placement, TipOptions } from './types'

const SWITCHES: Record<string, TipOptions> = {
  nofade: { animation: false },
  html: { html: true },
  noninteractive: { interactive: false },
  persistent: { persistent: true },
  tap: { tap: true },
  truncated: { onlyTruncated: true },
  window: { boundary: 'window' },
  viewport: { boundary: 'viewport' },
}

const isPlacement = (name: string): name is Placement => PLACEMENT.test(name)

function phases(delay?: Delay): Delay & object {
  return typeof delay === 'object' ? delay : { show: delay, hide: delay }
}

/**
 * Lays a directive's modifiers, but for trigger names, over its options.
 * In development it returns the ones that it does not know, for a warning.
 */
export function applyModifiers(options: TipOptions, modifiers: string[]): string[] {
  const unknown: string[] = []
  for (const modifier of modifiers) {
    const name = modifier.toLowerCase()
    const [, prefix, digits] = /^(d|ds|dh|o)(-?\d+)$/.exec(name) ?? []

    if (isPlacement(name)) options.placement = name
    else if (prefix === 'o') options.offset = +digits
    else if (prefix) {
      options.delay = { ...phases(options.delay) }
      if (prefix !== 'dh') options.delay.show = +digits
      if (prefix !== 'ds') options.delay.hide = +digits
    } else if (/^v-./.test(name)) options.variant = modifier.slice(2)
    else if (Object.hasOwn(SWITCHES, name)) Object.assign(options, SWITCHES[name])
    else if (process.env.NODE_ENV !== 'production' && !TRIGGER_NAMES.includes(name)) {
      unknown.push(modifier)
    }
  }
  return unknown
}
