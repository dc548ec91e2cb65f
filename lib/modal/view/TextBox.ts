import { Fragment, h, isVNode, Text, type FunctionalComponent } from 'vue'

/** The text of some nodes, if they hold nothing else. */
export function soleText(nodes: unknown): string | undefined {
  if (!Array.isArray(nodes) || nodes.length !== 1) return
  const node: unknown = nodes[0]
  if (typeof node === 'string') return node
  if (!isVNode(node)) return
  if (node.type === Fragment) return soleText(node.children)
  if (node.type === Text) return String(node.children)
}

/**
 * An element whose text still updates on a page that the browser has translated. Translation
 * replaces text nodes, and Vue would go on writing to the old ones. It sets a string afresh.
 */
export const TextBox: FunctionalComponent<{ tag: string; attrs: object }> = (
  { tag, attrs },
  { slots },
) => {
  const nodes = slots.default?.()
  return h(tag, { ...attrs }, soleText(nodes) ?? nodes)
}
