import { dropdowns } from './dropdowns'
import { nativePopovers } from './dropdowns/nativePopovers'
import { standAlone } from './life/standAlone'
import { occlusion } from './occlusion'
import { rows } from './rows'

/** All that has a say in a tip's life, beside the user and code. */
export const CONCERNS = [standAlone, rows, occlusion, dropdowns, nativePopovers]
