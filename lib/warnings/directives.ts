// Development only: a directive's name that is bad, or that another library has too.
import type { App, Directive } from 'vue'
import type { DirectiveNames } from '../options/types'
import { directivesOf } from '../vue/app'
import { warn, warnOnce } from './warn'

export function warnOfBadNames(names?: unknown): void {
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
export function warnOfClash(
  app: App,
  key: keyof DirectiveNames,
  name: string,
  own: Directive,
): void {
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

  for (const entry of Object.entries(directivesOf(app))) check(...entry)
  const register = app.directive
  app.directive = ((otherName: string, other: Directive) => {
    check(otherName, other)
    return register.call(app, otherName, other)
  }) as App['directive']
}
