import { isVNode, Text } from 'vue'
import type { TriggerOptions } from './types'

export function isBlank(content: unknown): boolean {
  const value = isVNode(content) && content.type === Text ? content.children : content
  return value == null || value === false || (typeof value === 'string' && !value.trim())
}

/** Tells a directive's options from its content. */
export function isOptions(value: unknown): value is TriggerOptions {
  if (!value || typeof value !== 'object') return false
  const isContent = value instanceof Node || isVNode(value) || 'then' in value
  return !isContent
}
