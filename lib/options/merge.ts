// Makes one set of options out of several.
import { isBlank } from './content'
import type { Kind, TipSettings, TipOptions } from './types'

/** Later layers win. `null` is a value only for content, where it means "nothing". */
export function merge(kind: Kind, ...layers: (TipOptions | null | undefined)[]): TipOptions {
  const merged: Record<string, unknown> = {}
  for (const layer of layers) {
    const { content, title, ...rest } = layer ?? {}
    for (const [name, value] of Object.entries(rest)) if (value != null) merged[name] = value
    if (content !== undefined) merged.content = content
    if (title === undefined) continue
    if (kind === 'popover') merged.title = title
    else if (isBlank(content)) merged.content = title
  }
  return merged
}

/** The preset that a trigger's own options name, or else its plugin's defaults. */
export function presetOf(
  kind: Kind,
  own: TipOptions,
  plugin?: TipSettings,
): TipOptions | undefined {
  return plugin?.presets?.[own.preset ?? plugin[kind]?.preset ?? '']
}
