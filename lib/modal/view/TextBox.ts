import { Fragment, h, Text, type FunctionalComponent, type VNode } from 'vue'

/** The text of some nodes, if they hold nothing else. */
function soleText(nodes: (VNode | string)[]): string | undefined {
  if (nodes.length !== 1) return
  const [node] = nodes
  if (typeof node === 'string') return node
  if (node?.type === Fragment) return soleText(node.children as VNode[])
  return node?.type === Text ? (node.children as string) : undefined
}

/**
 * An element whose text still updates on a page that the browser has translated. Translation
 * replaces text nodes, and Vue would go on writing to the old ones. It sets a string afresh.
 */
export const TextBox: FunctionalComponent<{ tag: string }> = ({ tag, ...attrs }, { slots }) => {
  const nodes = slots.default!()
  return h(tag, attrs, soleText(nodes) ?? nodes)
}
