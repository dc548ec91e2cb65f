import { PLACEMENT } from './defaults'
import { TRIGGER_NAMES } from './precedence'
import type { Placement, TipOptions } from './types'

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

/** Lays a directive's modifier over its options, unless it is a trigger name or unknown. */
export function applyModifier(options: TipOptions, modifier: string): void {
  const name = modifier.toLowerCase()
  const [, prefix, digits] = /^(d|ds|dh|o)(-?\d+)$/.exec(name) ?? []

  if (isPlacement(name)) options.placement = name
  else if (prefix === 'o') options.offset = +digits
  else if (prefix) {
    const { delay } = options
    options.delay = typeof delay === 'object' ? { ...delay } : { show: delay, hide: delay }
    if (prefix !== 'dh') options.delay.show = +digits
    if (prefix !== 'ds') options.delay.hide = +digits
  } else if (/^v-./.test(name)) options.variant = modifier.slice(2)
  // What every object inherits has no keys, so `.constructor` changes nothing.
  else Object.assign(options, SWITCHES[name])
}

/** For warnings. */
export function isKnownModifier(modifier: string): boolean {
  const options: TipOptions = {}
  applyModifier(options, modifier)
  return Object.keys(options).length > 0 || TRIGGER_NAMES.includes(modifier.toLowerCase())
}
