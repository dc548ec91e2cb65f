import type { ComponentInternalInstance, VNode } from 'vue'

/** Gives what a component does in place of a render, or nothing to leave it and all in it alone. */
type Skip = (component: ComponentInternalInstance) => (() => void) | undefined

/**
 * Keeps the components under a node from rendering, so that a tip or a modal that fades out does not
 * show data that its closing has cleared.
 *
 * Vue has no public way to do this. `<Transition>` unmounts what leaves, `v-memo` does not reach a
 * component that renders by itself, and `effect.pause()` comes too late for a render that is queued.
 */
export function freeze(
  { component, suspense, children }: VNode,
  skip: Skip = () => () => {},
): void {
  // A Vapor component has no effect, and nor has one whose `setup` is pending.
  if (component?.effect) {
    const skipRender = skip(component)
    if (!skipRender) return
    component.effect.fn = skipRender
  }
  const nodes = [component?.subTree, suspense?.activeBranch, suspense?.pendingBranch, children]
  // Text and slots are among the children too, and have none of these fields.
  for (const node of nodes.flat()) if (node) freeze(node as VNode, skip)
}
