// Development only: names in an options object that mean nothing here.
import { isVNode } from 'vue'
import { TRIGGER_NAMES } from '../options/defaults'
import { PROPS, type TriggerProps } from '../options/props'
import type { TipSettings, TipOptions, TriggerOptions } from '../options/types'
import { PEER_OPTIONS, PEER_PLUGIN_OPTIONS, PEER_TRIGGERS } from './peers'
import { nearestName } from './spelling'
import { warnOfPeerValues } from './values'
import { warnOnce } from './warn'

type Place = 'directive' | 'request' | 'defaults'

/** The props that are no options. The type checker holds this list against the types. */
const COMPONENT_PROPS: Record<Exclude<keyof TriggerProps, keyof TriggerOptions>, true> = {
  tag: true,
  target: true,
  selector: true,
  show: true,
  getItem: true,
  getItemKey: true,
  loadData: true,
}
const PLUGIN_OPTIONS = 'features tooltip popover modal presets sanitize attribute directives'

const ALIASES: Record<string, string> = {
  direction: 'Use "placement".',
  trigger: 'Use "triggers".',
  noninteractive: 'Use "interactive: false".',
  noFade: 'Use "animation: false".',
}

/** What Vuetify's and PrimeVue's `v-tooltip` take. */
const HOST_OPTIONS = ['text', 'value']
const HOST_ADVICE =
  'Use "content". If this is for another library\'s directive, rename ours with the plugin\'s "directives".'

function adviceOnSpelling(name: string): string {
  const nearest = nearestName(name, Object.keys(PROPS))
  return nearest ? `Did you mean "${nearest}"?` : 'Check its spelling.'
}

/** What to do about a name that is no option in this place. Nothing if it is one. */
function adviceOn(name: string, place: Place): string | undefined {
  if (place === 'request' && (name === 'rect' || name === 'duration')) return
  if (place === 'directive' && HOST_OPTIONS.includes(name)) return HOST_ADVICE
  if (!Object.hasOwn(PROPS, name)) return PEER_OPTIONS.get(name) ?? adviceOnSpelling(name)
  if (name in COMPONENT_PROPS) return 'It is a prop of TooltipTrigger and PopoverTrigger.'
  if (place !== 'directive') return ALIASES[name]
}

function isPlainObject(value: unknown): value is object {
  if (Object.prototype.toString.call(value) !== '[object Object]') return false
  return !isVNode(value) && !('then' in Object(value))
}

export function warnOfUnknownOptions(place: Place, options: unknown): void {
  if (!isPlainObject(options)) return
  for (const name of Object.keys(options)) {
    const advice = adviceOn(name, place)
    if (advice) warnOnce(`Unknown option "${name}". ${advice}`)
  }
}

export function warnOfBadPluginOptions(plugin: TipSettings = {}): void {
  for (const name of Object.keys(plugin ?? {})) {
    if (PLUGIN_OPTIONS.split(' ').includes(name)) continue
    const advice =
      PEER_PLUGIN_OPTIONS.get(name) ?? 'Defaults go in "tooltip", "popover" or "modal".'
    warnOnce(`Unknown plugin option "${name}". ${advice}`)
  }
  const presets = Object.values(plugin?.presets ?? {})
  for (const options of [plugin?.tooltip, plugin?.popover, ...presets]) {
    warnOfUnknownOptions('defaults', options)
  }
}

/** For a tip's options once they are merged. */
export function warnOfBadOptions(merged: TipOptions, plugin?: TipSettings): void {
  const { id, preset, triggers, distance } = merged
  warnOfPeerValues(merged)
  if (typeof id === 'object') warnOnce('The id is an object, and is ignored. Give a string.')
  if (preset && !Object.hasOwn(plugin?.presets ?? {}, preset)) {
    warnOnce(`Unknown preset "${preset}". Add it to the plugin's "presets".`)
  }
  if (distance !== undefined && !isFinite(parseFloat(String(distance)))) {
    warnOnce(`The distance "${distance}" is no number. Give pixels.`)
  }
  for (const name of String(triggers).split(/[\s,]+/)) {
    if (!name || TRIGGER_NAMES.includes(name)) continue
    const advice = PEER_TRIGGERS.get(name) ?? 'Use hover, focus, click, blur or manual.'
    warnOnce(`Unknown trigger "${name}". ${advice}`)
  }
}
