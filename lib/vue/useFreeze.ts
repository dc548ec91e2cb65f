import {
  getCurrentInstance,
  nextTick,
  watch,
  type ComponentInternalInstance as Instance,
  type Ref,
  type VNode,
} from 'vue'

/** The components under a node, without those of type `except` and what they hold. */
function componentsIn(node: VNode | undefined, except: Instance['type']): Instance[] {
  const { component, suspense, children, type } = node ?? {}
  if (type === except) return []
  // A Vapor component has no tree of nodes.
  if (component?.subTree) return [component, ...componentsIn(component.subTree, except)]
  const nodes = (suspense ? [suspense.activeBranch] : children) as VNode[]
  return Array.isArray(nodes) ? nodes.flatMap((child) => componentsIn(child, except)) : []
}

/**
 * Keeps a modal's content as it is for a while, as `<Transition>` does with what leaves.
 * Returns a getter for the root's `v-memo`, which holds back the modal's own render.
 */
export function useFreeze(isFrozen: Ref<boolean>): () => number {
  const modal = getCurrentInstance()!
  let renders = 0

  // A component that calls a slot renders again by itself when the slot's state changes. That
  // render may be queued already, so `effect.pause()` would come too late.
  watch(isFrozen, (frozen, _, onThaw) => {
    for (const child of frozen ? componentsIn(modal.subTree, modal.type) : []) {
      const catchUp = (): unknown => child.isUnmounted || child.update()
      child.effect.run = () => onThaw(() => nextTick().finally(catchUp))
      onThaw(() => delete (child.effect as Partial<Instance['effect']>).run)
    }
  })

  return () => (isFrozen.value ? renders : ++renders)
}
