// Makes one set of options out of several.
import { isVNode } from 'vue'
import { isBlank } from './content'
import type { Kind, TipOptions, TriggerOptions } from './types'

/** Tells a directive's options from its content. */
export function isOptions(value: unknown): value is TriggerOptions {
  if (!value || typeof value !== 'object') return false
  const isContent = value instanceof Node || isVNode(value) || 'then' in value
  return !isContent
}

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
