// What is wrong with the plugin's options or the display, or with there being no display.
import { onBeforeMount, onBeforeUnmount, type App, type ComponentInternalInstance } from 'vue'
import { bus, isHeard } from '../../bus/bus'
import { listen } from '../../dom/listen'
import { ancestors, sourceOf } from '../../dom/tree'
import { noteEntry } from '../../warnings/entries'
import { warnOfBadPluginOptions } from '../../warnings/names'
import { NO_DISPLAY, warn } from '../../warnings/warn'
import type { PluginOptions } from '../types'
import { warnOfBadOptions, warnOfMainOnly } from './mainOnly'

const MAIN_COMMANDS = [
  'show::popover',
  'toggle::popover',
  'hide::popover',
  'enable::popover',
  'disable::popover',
  'enable::tooltip',
  'disable::tooltip',
] as const

/** The elements that a directive or a component has made triggers of. */
export const declared = /* @__PURE__ */ new WeakSet<object>()
let stopWarning: (() => void) | undefined

/** Notes that an app uses mini, and warns at the first use of a trigger that no display serves. */
export function noteUse(app?: App): void {
  noteEntry(app, 'vue-tipbus/mini')
  const isServed = (): boolean => isHeard('show::tooltip')
  const isTrigger = (node: Element): boolean =>
    declared.has(node) || node.hasAttribute('data-tooltip')
  function check(event: Event): void {
    if (isServed() || !ancestors(sourceOf(event)).some(isTrigger)) return
    warn(NO_DISPLAY)
    stopWarningOnUse()
  }
  if (typeof window === 'undefined' || isServed()) return
  stopWarning ??= listen({ pointerover: check, focusin: check })
}

function stopWarningOnUse(): void {
  stopWarning?.()
  stopWarning = undefined
}

export function warnOfBadPlugin(app: App, options?: PluginOptions): void {
  noteUse(app)
  const { tooltip, directives, ...others } = options ?? {}
  warnOfBadOptions('defaults', tooltip)
  for (const name of ['popover', 'modal']) {
    if (Object.hasOwn(directives ?? {}, name)) warnOfMainOnly(`The directive "v-${name}"`)
  }
  for (const name of Object.keys(others)) {
    const isMains = /^(popover|modal|presets|sanitize)$/.test(name)
    if (isMains) warnOfMainOnly(`The plugin option "${name}"`)
    else warnOfBadPluginOptions({ [name]: undefined })
  }
}

export function warnOfBadDisplay({ appContext, attrs }: ComponentInternalInstance): void {
  noteEntry(appContext.app, 'vue-tipbus/mini')
  if ('attribute' in attrs) warnOfMainOnly('The prop "attribute"')
  const listeners = MAIN_COMMANDS.map((name) => {
    // An application may serve the command itself.
    const check = (): void => {
      if (bus.all.get(name)?.length === 1) warnOfMainOnly(`The command "${name}"`)
    }
    return [name, check] as const
  })
  onBeforeMount(() => {
    stopWarningOnUse()
    for (const [name, check] of listeners) bus.on(name, check)
  })
  onBeforeUnmount(() => listeners.forEach(([name, check]) => bus.off(name, check)))
}
