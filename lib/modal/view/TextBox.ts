import { Fragment, h, Text, type FunctionalComponent, type VNode } from 'vue'

/** The text of some nodes, if they hold nothing else. */
function soleText(nodes: VNode[]): string | undefined {
  const { type, children } = nodes.length === 1 ? nodes[0] : ({} as VNode)
  if (type === Fragment) return soleText(children as VNode[])
  return type === Text ? (children as string) : undefined
}

/**
 * An element whose text still updates on a page that the browser has translated. Translation
 * replaces text nodes, and Vue would go on writing to the old ones. It sets a string afresh.
 */
export const TextBox: FunctionalComponent<{ tag: string }> = ({ tag, ...attrs }, { slots }) => {
  const nodes = slots.default!()
  return h(tag, attrs, soleText(nodes) ?? nodes)
}
