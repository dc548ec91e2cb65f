import { isVNode, Text } from 'vue'
import type { TriggerOptions } from './types'

export function isBlank(content: unknown): boolean {
  const value = isVNode(content) && content.type === Text ? content.children : content
  return value == null || value === false || (typeof value === 'string' && !value.trim())
}

/** True for an element or a promise, which only the `richContent` feature can draw. */
export function isRich(value: unknown): boolean {
  return !!value && typeof value === 'object' && (value instanceof Node || 'then' in value)
}

/** Tells a directive's options from its content. */
export function isOptions(value: unknown): value is TriggerOptions {
  return !!value && typeof value === 'object' && !isVNode(value) && !isRich(value)
}
