import { getCurrentInstance } from 'vue'

/**
 * In `setup`: the attribute by which the parent's scoped CSS matches. Vue gives it to a component's
 * root alone, and has no public way to pass it on to an element inside.
 */
export function parentScopeAttrs(): Record<string, ''> {
  const scopeId = getCurrentInstance()?.vnode.scopeId
  return scopeId ? { [scopeId]: '' } : {}
}
