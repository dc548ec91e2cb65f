import { Text, type VNode } from 'vue'

export function isBlank(content: unknown): boolean {
  const isTextNode = (content as VNode | null)?.type === Text
  const value = isTextNode ? (content as VNode).children : content
  return value == null || value === false || (typeof value === 'string' && !value.trim())
}
