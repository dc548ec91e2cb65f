import {
  getCurrentInstance,
  isVNode,
  toValue,
  watch,
  type ComponentInternalInstance as Instance,
  type WatchSource,
} from 'vue'

/** The components under a node, without those of type `except` and what they hold. */
function componentsIn(node: unknown, except: Instance['type']): Instance[] {
  if (Array.isArray(node)) return node.flatMap((child) => componentsIn(child, except))
  if (!isVNode(node) || node.type === except) return []
  const { component, suspense, children } = node
  // A Vapor component has no tree of nodes, and one whose `setup` is pending has no effect yet.
  if (component?.subTree && component.effect) {
    return [component, ...componentsIn(component.subTree, except)]
  }
  return componentsIn(suspense ? [suspense.activeBranch, suspense.pendingBranch] : children, except)
}

/**
 * Keeps the components inside the calling one from rendering while `isFrozen`, so that what fades out
 * does not show data that its closing has cleared. Others of the caller's own type go on working.
 * `onSkip` gets the first DOM node of each component that misses a render.
 *
 * Vue has no public way to do this. `<Transition>` unmounts what leaves, `v-memo` does not reach a
 * component that renders by itself, and `effect.pause()` comes too late for a render that is queued.
 */
export function useFreeze(isFrozen: WatchSource<boolean>, onSkip?: (node: Node) => void): void {
  const root = getCurrentInstance()!
  watch(isFrozen, (frozen, _, onThaw) => {
    for (const component of frozen ? componentsIn(root.subTree, root.type) : []) {
      const { effect } = component
      const render = effect.fn
      effect.fn = () => {
        // Depending on this makes Vue run the skipped render at the thaw, in its usual order.
        toValue(isFrozen)
        onSkip?.(component.vnode.el as Node)
      }
      onThaw(() => (effect.fn = render))
    }
  })
}
