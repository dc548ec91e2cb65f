import type { App, Directive } from 'vue'
import type { DirectiveNames } from './options'
import { warn, warnOnce } from './warn'

type Key = keyof DirectiveNames

/** Registers a directive under the name that the plugin's `directives` option gives it, if any. */
export function addDirective(app: App, key: Key, own: Directive, names?: DirectiveNames): void {
  const name = names?.[key] ?? key
  if (process.env.NODE_ENV !== 'production') warnOfBadNames(names)
  if (process.env.NODE_ENV !== 'production' && name) warnOfClash(app, key, name, own)
  if (name) app.directive(name, own)
}

function warnOfBadNames(names?: unknown): void {
  const isName = (name: unknown): boolean => typeof name === 'string' && !/^v-|[\s.:]/.test(name)
  const isValid = ([key, name]: [string, unknown]): boolean =>
    ['tooltip', 'popover', 'modal'].includes(key) && (!name || isName(name))
  if (typeof (names ?? {}) === 'object' && Object.entries(names ?? {}).every(isValid)) return
  warnOnce(
    `Bad plugin option "directives": ${JSON.stringify(names)}. ` +
      'Give "tooltip", "popover" or "modal" a name without "v-", or false.',
  )
}

/** Warns if another library has this name, or takes it later. */
function warnOfClash(app: App, key: Key, name: string, own: Directive): void {
  // Vue finds a directive by several spellings. Vuetify registers `Tooltip`.
  const normalize = (spelling: string): string =>
    String(spelling).replace(/(?:^|-)(\w)/g, (_, initial: string) => initial.toUpperCase())
  function check(otherName: string, other?: Directive): void {
    const clashes = other && other !== own && normalize(otherName) === normalize(name)
    if (!clashes) return
    warn(
      `v-${name} is registered twice, and only one can work. Rename this library's with the ` +
        `plugin option directives: { ${key}: 'another-name' }, or leave it out with false.`,
    )
  }

  for (const entry of Object.entries(app._context.directives)) check(...entry)
  const register = app.directive
  app.directive = ((otherName: string, other: Directive) => {
    check(otherName, other)
    return register.call(app, otherName, other)
  }) as App['directive']
}
