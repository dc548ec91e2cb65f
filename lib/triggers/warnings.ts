// Development only: production builds drop this file.
import type { DirectiveBinding } from 'vue'
import type { Kind } from '../bus/options'
import { warn } from '../bus/warn'
import { warnOnUseWithoutDisplay } from './missingDisplay'
import { applyModifiers, TRIGGER_NAME } from './modifiers'

/** Options are read at every hover, so each name is reported once. */
const reported = /* @__PURE__ */ new Set<string>()

export function warnOfUnknownTriggers(names: string[]): void {
  for (const name of names) {
    if (!name || TRIGGER_NAME.test(name) || reported.has(name)) continue
    reported.add(name)
    warn(`Unknown trigger "${name}". Use hover, focus, click, blur or manual.`)
  }
}

export function warnOfBadBinding(kind: Kind, { value, modifiers }: DirectiveBinding): void {
  warnOnUseWithoutDisplay()
  if (Array.isArray(value) || value instanceof Date) {
    warn(`v-${kind}: an array or a date is neither content nor options. Turn it into text.`)
  }
  for (const name of applyModifiers({}, Object.keys(modifiers))) {
    warn(
      `v-${kind}: unknown modifier ".${name}". Use a placement, a trigger name, nofade, html, ` +
        'noninteractive, persistent, truncated, window, viewport, d200, ds200, dh200, o10 or v-danger.',
    )
  }
}
