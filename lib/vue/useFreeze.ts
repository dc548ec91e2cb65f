import { getCurrentInstance, toValue, watch, type WatchSource } from 'vue'
import { freeze } from './freeze'

/**
 * Freezes what is inside the calling component while `isFrozen`, but for others of its own type.
 * `onSkip` gets the first DOM node of each component that misses a render.
 */
export function useFreeze(isFrozen: WatchSource<boolean>, onSkip?: (node: Node) => void): void {
  const root = getCurrentInstance()!
  watch(isFrozen, (frozen, _, onThaw) => {
    if (!frozen) return
    freeze(root.subTree, (component) => {
      if (component.type === root.type) return
      const { effect } = component
      const render = effect.fn
      onThaw(() => (effect.fn = render))
      return () => {
        // Depending on this makes Vue run the skipped render at the thaw, in its usual order.
        toValue(isFrozen)
        onSkip?.(component.vnode.el as Node)
      }
    })
  })
}
