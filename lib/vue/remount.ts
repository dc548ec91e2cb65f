import { cloneVNode, type VNode } from 'vue'

/**
 * A VNode that can be mounted, also if it has been before. In an application that hydrates, Vue would
 * take the element that such a node remembers for the server's, and try to hydrate that.
 */
export function remountable(node: VNode): VNode {
  if (!node.el) return node
  const copy = cloneVNode(node)
  copy.el = null
  // Mounting has made VNodes of all its children.
  if (Array.isArray(node.children)) copy.children = (node.children as VNode[]).map(remountable)
  return copy
}
