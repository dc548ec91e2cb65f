import type { VNode } from 'vue'

/**
 * The attribute by which the scoped CSS of a component's parent matches. Vue gives it to a component's
 * root alone, and has no public way to pass it on to an element inside.
 */
export function parentScopeAttrs({ scopeId }: VNode): Record<string, ''> {
  return scopeId ? { [scopeId]: '' } : {}
}
