import { getCurrentInstance, watch, type VNode, type WatchSource } from 'vue'
import { dependOn, revise } from './revisions'

export interface Freezer {
  isFrozen: boolean
}

/** The freezer that each DOM node is drawn under. */
export const freezers = /* @__PURE__ */ new WeakMap<object, Freezer>()

/** Calls `visit` for a node and all that is drawn under it. It skips what is under a node for which that returns false. */
function walk(node: VNode, visit: (node: VNode) => unknown): void {
  if (visit(node) === false) return
  const { component, suspense, children } = node
  // A component's children are only its input. What it has drawn of them is in its subtree.
  const inside = component?.subTree ?? [suspense?.activeBranch, suspense?.pendingBranch, children]
  // Text and slots are among the children too, and have none of these fields.
  for (const child of [inside].flat(2)) if (child) walk(child as VNode, visit)
}

/** Whether the first of an element's `ancestors` is in frozen content. It is reactive. */
export function isFrozen(ancestors: Element[]): boolean {
  const freezer = ancestors.map((node) => freezers.get(node)).find(Boolean)
  dependOn(freezer)
  return !!freezer?.isFrozen
}

/**
 * Freezes what is inside the calling component while `source` is true, but for others of its own type.
 * `onSkip` gets the first DOM node of each component that misses a render.
 *
 * Vue has no public way to do this. `<Transition>` unmounts what leaves, `v-memo` does not reach a
 * component that renders by itself, and `effect.pause()` comes too late for a render that is queued.
 *
 * Each render is wrapped once and for good, and asks whether it may run. A thaw has nothing to put
 * back, so it cannot leave a component frozen.
 */
export function useFreeze(source: WatchSource<boolean>, onSkip?: (node: Node) => void): Freezer {
  const root = getCurrentInstance()!
  const freezer = { isFrozen: false }
  const wrapped = new WeakSet()

  watch(source, (frozen) => {
    freezer.isFrozen = frozen
    revise(freezer)
    if (!frozen) return
    walk(root.subTree, ({ component, el }) => {
      if (el) freezers.set(el, freezer)
      if (component?.type === root.type) return false
      if (!component?.effect || wrapped.has(component)) return
      wrapped.add(component)
      // Vue 3.6 calls it as a method.
      const render = component.effect.fn.bind(component.effect)
      component.effect.fn = () => {
        if (!freezer.isFrozen) return render()
        // This makes Vue run the skipped render at the thaw, in its usual order.
        dependOn(freezer)
        onSkip?.(component.vnode.el as Node)
      }
    })
  })
  return freezer
}
