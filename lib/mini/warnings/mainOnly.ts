// Names what only the main entry has. A name that neither has is left to that entry's warnings.
import { PROPS as MAIN_PROPS } from '../../options/props'
import { warnOfUnknownOptions } from '../../warnings/names'
import { warnOnce } from '../../warnings/warn'
import { PROPS } from '../triggers/props'

export function warnOfMainOnly(what: string): void {
  warnOnce(`${what} is not in vue-tipbus/mini. To use it, import from "vue-tipbus" instead.`)
}

export function isMainOnly(name: string): boolean {
  return Object.hasOwn(MAIN_PROPS, name) && !Object.hasOwn(PROPS, name)
}

export function warnOfMainOnlyContent(value: unknown): void {
  if (value instanceof Promise) warnOfMainOnly('A promise as content')
  if (globalThis.Node && value instanceof Node) warnOfMainOnly('An element as content')
}

export function warnOfMainOnlyValues({ content, title, placement }: Record<string, unknown>): void {
  if (typeof placement === 'function') warnOfMainOnly('A function as "placement"')
  for (const value of [content, title]) warnOfMainOnlyContent(value)
}

export function warnOfBadOptions(place: 'directive' | 'request' | 'defaults', options = {}): void {
  for (const [name, value] of Object.entries(options ?? {})) {
    // In a request, these two are no options.
    if (place === 'request' && /^(target|trigger)$/.test(name)) continue
    if (isMainOnly(name)) warnOfMainOnly(`The option "${name}"`)
    else warnOfUnknownOptions(place, { [name]: value })
  }
  warnOfMainOnlyValues({ ...options })
}
