import { shallowRef } from 'vue'
import { receive } from '../bus/receive'
import { KINDS, page } from '../triggers/declarations'
import { resetSwitches } from '../triggers/disabled'
import { startTriggers } from '../triggers/start'
import { hide, show, toggle } from './commands'
import { listenForDismissal } from './dismiss'
import { setDisabled } from './enable'
import { lastTooltip, remove } from './lifecycle'
import { listenForTab } from './tabOrder'
import { tips } from './tip'

type Display = NonNullable<typeof page.display>

/** The mounted displays, of which the first serves. */
const displays = /* @__PURE__ */ new Set<Display>()
export const serving = /* @__PURE__ */ shallowRef<Display>()
let undos: (() => void)[] = []

function start(): (() => void)[] {
  return [
    ...KINDS.flatMap((kind) => [
      receive(`show::${kind}`, (payload) => show(kind, payload)),
      receive(`toggle::${kind}`, (payload) => toggle(kind, payload)),
      receive(`hide::${kind}`, (payload) => hide(kind, payload)),
      receive(`enable::${kind}`, (payload) => setDisabled(kind, false, payload)),
      receive(`disable::${kind}`, (payload) => setDisabled(kind, true, payload)),
    ]),
    receive('hide::all', () => hide(undefined)),
    listenForDismissal(),
    listenForTab(),
    ...startTriggers(),
  ]
}

function elect(): void {
  const [first] = displays
  if (first === page.display) return
  for (const undo of undos) undo()
  for (const tip of [...tips]) remove(tip)
  lastTooltip.closedAt = 0
  serving.value = page.display = first
  undos = first ? start() : []
  if (!first) resetSwitches()
}

export function join(display: Display): void {
  displays.add(display)
  elect()
}

export function leave(display: Display): void {
  displays.delete(display)
  elect()
}
