import { TRIGGER_NAMES } from '../../options/defaults'
import type { TipOptions } from '../../options/types'

/** The `triggers` that a directive's modifiers name, if any do. */
export function triggersIn(modifiers: string[]): string | undefined {
  return modifiers.filter((name) => TRIGGER_NAMES.includes(name)).join() || undefined
}

export function parseTriggers(triggers: TipOptions['triggers']): string[] {
  const names: string[] = String(triggers).match(/[^\s,]+/g) ?? []
  if (names.includes('manual')) return ['manual']
  return String(names) === 'blur' ? ['focus'] : names
}
