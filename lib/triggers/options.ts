import type { App } from 'vue'
import { pluginOptions } from '../bus/apps'
import type { ShowRequest } from '../bus/events'
import type { Kind, PluginOptions, TipOptions, TriggerOptions } from '../bus/options'
import { declarationOf, page, type Declaration } from './declarations'
import { titleOf } from './title'
import { warnOfUnknownTriggers } from './warnings'

/** The one shape that the listeners and the display work with. It has no aliases. */
export interface Options extends Omit<ShowRequest, 'triggers'> {
  triggers: string[]
  /** The plugin's delay. `delay` is the trigger's or the request's own. */
  defaultDelay?: TipOptions['delay']
  sanitize?: PluginOptions['sanitize']
  /** A component's `show` prop. */
  show?: boolean
  declaration?: Declaration
}

export const BUILT_IN = {
  tooltip: { placement: 'top', triggers: 'hover focus' },
  popover: { placement: 'right', triggers: 'click' },
} as const

export function isBlank(content: unknown): boolean {
  return content == null || content === false || content === ''
}

export function withoutAliases(options: TriggerOptions): TipOptions {
  const { direction, trigger, noninteractive, noFade, ...main } = options
  main.placement ??= direction
  main.triggers ??= trigger
  if (noninteractive != null) main.interactive ??= !noninteractive
  if (noFade != null) main.animation ??= !noFade
  return main
}

/** Later layers win. `null` is a value only for content, where it means "nothing". */
function merge(kind: Kind, ...layers: (TipOptions | undefined)[]): TipOptions {
  const merged: Record<string, unknown> = {}
  for (const layer of layers) {
    const { content, title, ...rest } = layer ?? {}
    for (const [name, value] of Object.entries(rest)) merged[name] = value ?? merged[name]
    if (content !== undefined) merged.content = content
    if (title === undefined) continue
    if (kind === 'popover') merged.title = title
    else if (isBlank(content)) merged.content = title
  }
  return merged
}

function parseTriggers(triggers: TipOptions['triggers']): string[] {
  const names = String(triggers)
    .trim()
    .split(/[\s,]+/)
  if (process.env.NODE_ENV !== 'production') warnOfUnknownTriggers(names)
  if (names.includes('manual')) return ['manual']
  return String(names) === 'blur' ? ['focus'] : names
}

/** The request beats the trigger, which beats the plugin, which beats the built-in options. */
export function optionsOf(kind: Kind, target: Element | null, request?: ShowRequest): Options {
  const declaration = target ? declarationOf(kind, target) : undefined
  const plugin = pluginOptions.get((declaration?.owner ?? page.display)?.appContext.app as App)
  const declared = declaration && { title: titleOf(target!) }
  const own = merge(kind, declared, declaration?.read(), request)
  const options = merge(kind, BUILT_IN[kind], plugin?.[kind], own)
  const triggers = parseTriggers(options.triggers)
  return {
    ...options,
    triggers,
    declaration,
    delay: own.delay,
    defaultDelay: plugin?.[kind]?.delay,
    sanitize: plugin?.sanitize,
    interactive: options.interactive ?? true,
    animation: options.animation ?? true,
    persistent: options.persistent ?? triggers[0] === 'manual',
  }
}
