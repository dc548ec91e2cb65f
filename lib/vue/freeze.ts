import type { VNode } from 'vue'

/** Calls `visit` for a node and all that is drawn under it. It skips what is under a node for which that returns false. */
export function walk(node: VNode, visit: (node: VNode) => unknown): void {
  if (visit(node) === false) return
  const { component, suspense, children } = node
  // A component's children are only its input. What it has drawn of them is in its subtree.
  const inside = component?.subTree ?? [suspense?.activeBranch, suspense?.pendingBranch, children]
  // Text and slots are among the children too, and have none of these fields.
  for (const child of [inside].flat(2)) if (child) walk(child as VNode, visit)
}

/**
 * Keeps the components under a node from ever rendering again, so that a tip that fades out does not
 * show data that its closing has cleared.
 *
 * Vue has no public way to do this. `<Transition>` unmounts what leaves, `v-memo` does not reach a
 * component that renders by itself, and `effect.pause()` comes too late for a render that is queued.
 */
export function freeze(root: VNode): void {
  // A Vapor component has no effect, and nor has one whose `setup` is pending.
  walk(root, ({ component }) => component?.effect && (component.effect.fn = () => {}))
}
