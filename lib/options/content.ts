import { isVNode, Text } from 'vue'

export function isBlank(content: unknown): boolean {
  const value = isVNode(content) && content.type === Text ? content.children : content
  return value == null || value === false || (typeof value === 'string' && !value.trim())
}
