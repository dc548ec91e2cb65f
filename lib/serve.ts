// Composes the two sides, which know only the bus: starts the page's listeners and receivers.
import { shallowRef, type App } from 'vue'
import type { Commands } from './bus/events'
import { receive, type Receivers } from './bus/receive'
import { NO_INPUT, type InputState } from './common/inputState'
import { clearDisplay, displayCommands } from './display'
import { listen, type PageListeners } from './dom/listen'
import { listenForLayers } from './layers/listeners'
import { apps } from './options/apps'
import { KINDS } from './options/defaults'
import { directory, triggerListeners } from './triggers'
import { triggerCommands } from './triggers/commands'
import { controlledShows, page, type Display } from './triggers/page'
import { resetSwitches } from './triggers/switches'
import { stopWarningOnUse } from './triggers/warnings/missingDisplay'

export interface Service {
  input: InputState
  listeners: PageListeners[]
  commands: Receivers[]
  stop(): void
}

/** The mounted displays, of which the first serves. */
const displays = /* @__PURE__ */ new Set<Display>()

/** How many applications have the main plugin. */
let installs = 0

export const serving = /* @__PURE__ */ shallowRef<Display>()
export let service: Service | undefined

function start(draws: boolean): Service {
  const input = { ...NO_INPUT }
  const listeners = triggerListeners(input)
  // The display comes first: it takes an Escape for itself, and closes a tip that is being disabled.
  const commands = [
    ...(draws ? displayCommands(directory, input) : []),
    ...KINDS.map(triggerCommands),
  ]
  const undos = [
    draws ? listenForLayers() : undefined,
    ...listeners.map(({ on }) => listen(on)),
    // `Object.entries` forgets the type of the keys.
    ...commands
      .flatMap(Object.entries)
      .map(([name, handler]) => receive(name as keyof Commands, handler)),
    ...listeners.map(({ stop }) => stop),
  ]
  return { input, listeners, commands, stop: () => undos.forEach((undo) => undo?.()) }
}

/** Call it when a display or an application has come or gone. */
function serve(): void {
  const [first, second = first] = displays
  // The lazy entry's display gives way to any other.
  const display = first === page.fallback ? second : first
  // With the plugin and no display, triggers still send, so an application can draw for itself.
  const wanted = !!display || installs > 0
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

/** Serves an application's triggers until it unmounts, whether or not it has a display. */
export function serveApp(app: App): void {
  // On a server no application is listed.
  if (!apps.has(app)) return
  installs++
  serve()
  app.onUnmount(() => {
    installs--
    serve()
  })
}

export function join(display: Display): void {
  displays.add(display)
  serve()
}

export function leave(display: Display): void {
  displays.delete(display)
  serve()
}
