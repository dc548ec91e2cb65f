// Development only: options that another library has too, with a value that only that one accepts.
import type { TipOptions } from '../options/types'
import { warnOnce } from './warn'

const SWITCHES = ['animation', 'arrow', 'followCursor'] as const

export function warnOfPeerValues(options: TipOptions): void {
  if (Array.isArray(options.offset)) {
    warnOnce('The offset is an array. Give its first number as "offset", its second as "distance".')
  }
  if (Array.isArray(options.delay)) warnOnce('The delay is an array. Give { show, hide }.')
  for (const name of SWITCHES) {
    const value: unknown = options[name]
    if (value && typeof value === 'string') {
      warnOnce(`The option "${name}" is a string, which only turns it on. Give true or false.`)
    }
  }
}
