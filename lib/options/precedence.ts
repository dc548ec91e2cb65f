// Which source of an option wins. A trigger asks this as it mounts, so it stands apart from the rest.
import { BUILT_IN } from './defaults'
import type { Kind, PluginOptions, TipOptions, TriggerOptions } from './types'

export const TRIGGER_NAMES: string[] = ['hover', 'focus', 'click', 'blur', 'manual']

/** A trigger's own `triggers`: its modifiers beat the option, and that beats its alias. */
export function ownTriggers(own: TriggerOptions, modifiers = {}): TipOptions['triggers'] {
  const names = Object.keys(modifiers)
    .map((name) => name.toLowerCase())
    .filter((name) => TRIGGER_NAMES.includes(name))
  return names.length ? names.join() : (own.triggers ?? own.trigger)
}

/** The sources of a tip's options, the weakest first. */
export function sourcesOf(
  kind: Kind,
  own: TipOptions,
  plugin?: PluginOptions,
): [
  builtIn: TipOptions,
  defaults: TipOptions | undefined,
  preset: TipOptions | undefined,
  own: TipOptions,
] {
  const defaults = plugin?.[kind]
  const preset = plugin?.presets?.[own.preset ?? defaults?.preset ?? '']
  return [BUILT_IN[kind], defaults, preset, own]
}
