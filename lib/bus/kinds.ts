import type { Kind } from './options'

export const KINDS: Kind[] = ['tooltip', 'popover']
