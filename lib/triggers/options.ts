import { apps, pluginOptions } from '../bus/apps'
import type { ShowRequest } from '../bus/events'
import type { Kind, PluginOptions, TipOptions } from '../bus/options'
import { BUILT_IN, isBlank, type Options } from '../bus/request'
import { declarationOf } from './declarations'
import { readDeclaration, type Reading } from './forms/read'
import { page } from './page'
import { titleOf } from './title'
import { warnOfBadOptions } from './warnings/names'

export interface Resolved {
  options: Options
  plugin?: PluginOptions
  /** Absent if the target is no trigger. */
  reading?: Reading
}

/** Later layers win. `null` is a value only for content, where it means "nothing". */
function merge(kind: Kind, ...layers: (TipOptions | undefined)[]): TipOptions {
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

function parseTriggers(triggers: TipOptions['triggers']): string {
  const names = String(triggers)
    .replace(/[\s,]+/g, ' ')
    .trim()
  if (names.includes('manual')) return 'manual'
  return names === 'blur' ? 'focus' : names
}

/** The request beats the trigger, then come the preset, the plugin and the built-in options. */
export function resolve(kind: Kind, target: Element | null, request?: ShowRequest): Resolved {
  const declaration = target && declarationOf(kind, target)
  const reading = declaration ? readDeclaration(kind, declaration) : undefined
  const app = (reading?.owner ?? page.display)?.appContext.app ?? [...apps][0]
  const plugin = pluginOptions.get(app)
  const defaults = plugin?.[kind]

  const own = merge(kind, reading && { title: titleOf(target!) }, reading?.options, request)
  const preset = plugin?.presets?.[(own.preset ?? defaults?.preset)!]
  const merged = merge(kind, BUILT_IN[kind], defaults, preset, own)
  if (process.env.NODE_ENV !== 'production') warnOfBadOptions(merged, plugin, request)

  const triggers = parseTriggers(merged.triggers)
  const options = {
    interactive: true,
    animation: true,
    arrow: true,
    persistent: triggers === 'manual',
    ...merged,
    triggers,
    delay: own.delay ?? preset?.delay,
  }
  return { options, plugin, reading }
}
