import { onScopeDispose } from 'vue'

const guards = new Set<() => boolean | Promise<boolean>>()

/** Asks before the page is left with unsaved work, as a router's guard would. */
export function onBeforeLeave(hasUnsavedWork: () => boolean, ask: () => Promise<boolean>): void {
  const guard = (): boolean | Promise<boolean> => !hasUnsavedWork() || ask()
  // For a reload or another site, only the browser can ask.
  function beforeUnload(event: Event): void {
    if (hasUnsavedWork()) event.preventDefault()
  }

  guards.add(guard)
  addEventListener('beforeunload', beforeUnload)
  onScopeDispose(() => {
    guards.delete(guard)
    removeEventListener('beforeunload', beforeUnload)
  })
}

export async function mayLeave(): Promise<boolean> {
  for (const guard of guards) if (!(await guard())) return false
  return true
}
