// Composes the two sides, which know only the bus: starts the page's listeners and receivers.
import { shallowRef, type App } from 'vue'
import type { Commands } from './bus/events'
import { receive, type Receivers } from './bus/receive'
import { KINDS } from './bus/request'
import { clearDisplay, displayCommands } from './display'
import { listen, type Listeners } from './dom/listen'
import { layerListeners, listenForLayers } from './layers/listeners'
import { directory, triggerListeners } from './triggers'
import { triggerCommands } from './triggers/commands'
import { controlledShows, page, type Display } from './triggers/page'
import { resetSwitches } from './triggers/switches'
import { stopWarningOnUse } from './triggers/warnings/missingDisplay'

export interface Service {
  listeners: Listeners[]
  commands: Receivers[]
  stop(): void
}

/** The mounted displays, of which the first serves. */
const displays = /* @__PURE__ */ new Set<Display>()
/** The lazy entry's display, which gives way to any other. */
let fallback: Display | undefined
/** With the plugin and no display, triggers still send, so an application can draw for itself. */
const apps = /* @__PURE__ */ new Set<App>()

export const serving = /* @__PURE__ */ shallowRef<Display>()
export let service: Service | undefined

function start(draws: boolean): Service {
  // The display comes first: it takes an Escape for itself, and closes a tip that is being disabled.
  const inputs = triggerListeners()
  const commands = [...(draws ? displayCommands(directory) : []), ...KINDS.map(triggerCommands)]
  const undos = [
    ...(draws ? [listenForLayers()] : []),
    ...inputs.map(({ on }) => listen(on)),
    ...commands
      .flatMap(Object.entries)
      .map(([name, handler]) => receive(name as keyof Commands, handler)),
  ]
  function stop(): void {
    for (const undo of undos) undo()
    for (const part of inputs) part.stop?.()
  }
  return { listeners: [layerListeners(), ...inputs.map(({ on }) => on)], commands, stop }
}

/** Call it when a display or an application has come or gone. */
function serve(): void {
  const [first, second] = displays
  const display = first === fallback ? (second ?? first) : first
  const wanted = !!display || apps.size > 0
  if (display === page.display && wanted === !!service) return

  service?.stop()
  clearDisplay()
  if (!display) resetSwitches()
  serving.value = page.display = display
  service = wanted ? start(!!display) : undefined
  if (!display) return
  if (process.env.NODE_ENV !== 'production') stopWarningOnUse()
  for (const show of controlledShows) show()
}

export function join(display: Display): void {
  displays.add(display)
  serve()
}

export function leave(display: Display): void {
  displays.delete(display)
  if (display === fallback) fallback = undefined
  serve()
}

export function setFallback(display: Display): void {
  fallback = display
}

export function serveApp(app: App): void {
  apps.add(app)
  serve()
  app.onUnmount(() => {
    apps.delete(app)
    serve()
  })
}
