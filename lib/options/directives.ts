import type { App, Directive } from 'vue'
import { warnOfBadNames, warnOfClash } from '../warnings/directives'
import type { DirectiveNames } from './types'

type Key = keyof DirectiveNames

/** Registers a directive under the name that the plugin's `directives` option gives it, if any. */
export function addDirective(app: App, key: Key, own: Directive, names?: DirectiveNames): void {
  const name = names?.[key] ?? key
  if (process.env.NODE_ENV !== 'production') warnOfBadNames(names)
  if (process.env.NODE_ENV !== 'production' && name) warnOfClash(app, key, name, own)
  if (name) app.directive(name, own)
}
