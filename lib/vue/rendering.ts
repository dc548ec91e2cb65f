import { getCurrentInstance, getCurrentScope, hasInjectionContext } from 'vue'

/**
 * Whether a component's setup, render or hook is running. Vue has no public way to ask whether it is
 * rendering, so this is a guess. A Vapor component gives no instance, but has a scope and a context
 * to inject from.
 */
export function isInComponent(): boolean {
  return !!(getCurrentInstance() ?? (hasInjectionContext() && getCurrentScope()))
}
