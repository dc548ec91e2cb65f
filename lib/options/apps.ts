import type { App } from 'vue'
import type { TipSettings } from './types'

/** What each application gave to the plugin. */
export const pluginOptions = /* @__PURE__ */ new WeakMap<App, TipSettings | undefined>()

/** The applications that installed the plugin and have not unmounted, oldest first. */
export const apps = /* @__PURE__ */ new Set<App>()

export function addApp(app: App, options?: TipSettings): void {
  pluginOptions.set(app, options)
  // A server never unmounts its applications, so a list there would keep every request's.
  if (typeof window === 'undefined') return
  apps.add(app)
  app.onUnmount(() => apps.delete(app))
}
