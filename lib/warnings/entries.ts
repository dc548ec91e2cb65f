// Development only: mini's tips and the main entry's know nothing of each other's triggers.
import type { App } from 'vue'
import { warnOnce } from './warn'

type Entry = 'vue-tipbus' | 'vue-tipbus/mini'

/** The entry that each mounted application takes its tips from. */
const entries = /* @__PURE__ */ new Map<App, Entry>()

/** Call it when an application installs a plugin, or mounts a trigger or a display. */
export function noteEntry(app: App | null | undefined, entry: Entry): void {
  if (!app || typeof window === 'undefined') return
  if (!entries.has(app)) {
    entries.set(app, entry)
    app.onUnmount(() => entries.delete(app))
  }
  if ([...entries.values()].every((other) => other === entry)) return
  warnOnce(
    'Tips from "vue-tipbus/mini" and from "vue-tipbus" are mixed, and neither display knows the ' +
      "other's triggers. Import the plugin, TooltipDisplay and every trigger from one of them.",
  )
}
