import type { ComponentInternalInstance } from 'vue'

/**
 * Whether a component is in a view that `<KeepAlive>` has cached. One that mounts there gets no
 * `deactivated` hook, and its detached DOM looks like that of a test.
 */
export function isCached(instance: ComponentInternalInstance | null): boolean {
  return !!instance && (instance.isDeactivated || isCached(instance.parent))
}
