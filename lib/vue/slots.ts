import { Comment, defineComponent, Fragment, isVNode, Text, type VNode, type VNodeChild } from 'vue'

/** What a slot draws: strings for its text, VNodes for the rest. */
export function leavesOf(node: VNodeChild): (string | VNode)[] {
  if (Array.isArray(node)) return node.flatMap(leavesOf)
  if (!isVNode(node)) return node ? [String(node)] : []
  if (node.type === Comment) return []
  return node.type === Fragment || node.type === Text
    ? leavesOf(node.children as VNodeChild)
    : [node]
}

/** A slot renders in a component of its own, so that Vue updates it in the usual order. */
export const SlotView = /* @__PURE__ */ defineComponent(
  (props: { render(): VNodeChild }) => () => props.render(),
  { props: ['render'] },
)
