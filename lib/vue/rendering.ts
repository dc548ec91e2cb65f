import { getCurrentInstance, getCurrentScope, hasInjectionContext } from 'vue'

/** Vue gives no instance in a Vapor component, but has a scope and a context to inject from. */
export function isInComponent(): boolean {
  return !!(getCurrentInstance() ?? (hasInjectionContext() && getCurrentScope()))
}
