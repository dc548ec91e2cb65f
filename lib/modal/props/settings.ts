import { toRaw, toValue, type App } from 'vue'
import { guard } from '../../dom/guard'
import { matches } from '../../dom/tree'
import { pluginOptions } from '../../options/apps'
import type { TipSettings } from '../../options/types'
import type { ModalDefaults, ModalProps } from './types'

function isSelector(value: unknown): boolean {
  try {
    // An array turns into a list with commas, which is a selector too.
    matches(document.head, String(value))
    return true
  } catch {
    return false
  }
}

/** `null` is always allowed: as a prop, it turns the plugin's default off. */
export function isAllowed(name: string, value: unknown): boolean {
  if (value === null) return true
  if (name === 'layer') return value === 'top' || value === 'page'
  if (name === 'autoFocusButton') return value === 'ok' || value === 'cancel' || value === 'close'
  if (name === 'noStacking' || name === 'titleSrOnly') return typeof value === 'boolean'
  return name !== 'ignoreEnforceFocusSelector' || isSelector(value)
}

/** What an application gave to the plugin as `modal`. Reading it in a render follows a getter. */
export function defaultsOf(app?: App): ModalProps {
  const options: (TipSettings & { modal?: ModalDefaults }) | undefined =
    app && pluginOptions.get(app)
  return guard(() => toValue(options?.modal)) ?? {}
}

/** Later sources win. A value that is absent or not allowed leaves the earlier one. */
export function mergeSettings(...sources: ModalProps[]): ModalProps {
  const merged: Record<string, unknown> = {}
  for (const source of sources) {
    for (const name of Object.keys(toRaw(source)) as (keyof ModalProps)[]) {
      const value = source[name]
      if (value !== undefined && isAllowed(name, value)) merged[name] = value
    }
  }
  merged.layer ??= 'page'
  return merged
}
