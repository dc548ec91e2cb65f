import { getCurrentInstance, type ComponentInternalInstance } from 'vue'

/**
 * The content is drawn by the display, but belongs to the trigger: it injects, resolves components
 * and reports errors as if it stood there. Vue has no public way to say so.
 */
export function adoptOwner(owner?: ComponentInternalInstance | null): void {
  if (!owner) return
  const { provides, appContext } = owner as typeof owner & { provides: object }
  Object.assign(getCurrentInstance()!, { provides, appContext, parent: owner })
}
