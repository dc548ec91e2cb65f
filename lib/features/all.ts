import type { Feature } from '../core/feature'
import { controlFeature } from './control'
import { popoversFeature } from './popovers'
import { positioningFeature } from './positioning'
import { busyPage } from './private/busyPage'
import { dropdowns } from './private/dropdowns'
import { emptied } from './private/emptied'
import { movement } from './private/movement'
import { occlusion } from './private/occlusion'
import { tabOrder } from './private/tabOrder'
import { vaporSlots } from './private/vaporSlots'
import { wheel } from './private/wheel'
import { richContentFeature } from './richContent'
import { rowsFeature } from './rows'
import { shorthandsFeature } from './shorthands'

/** The main entry is the core with these. */
export const ALL_FEATURES: Feature[] = [
  popoversFeature,
  controlFeature,
  richContentFeature,
  rowsFeature,
  positioningFeature,
  shorthandsFeature,
  busyPage,
  dropdowns,
  emptied,
  movement,
  occlusion,
  tabOrder,
  vaporSlots,
  wheel,
]
