// Development only: attributes, of a trigger component or of the attribute form, that do nothing.
import { camelize } from 'vue'
import { PROPS } from '../options/props'
import { PEER_OPTIONS } from './peers'
import { intendedProp, nearestName } from './spelling'
import { warnOnce } from './warn'

/** What `v-model` compiles to. */
const MODEL = ['modelValue', 'onUpdate:modelValue', 'modelModifiers']

function faultOf(attribute: string, hasTarget: boolean): string | undefined {
  const name = camelize(attribute)
  if (MODEL.includes(name)) return 'A trigger has no plain "v-model". Use "v-model:show".'
  if (PEER_OPTIONS.has(name)) return `Unknown prop "${name}". ${PEER_OPTIONS.get(name)}`
  const intended = intendedProp(attribute, PROPS)
  if (intended) return `Unknown prop "${attribute}". Did you mean "${intended}"?`
  if (!hasTarget) return
  const forTip = /^(class|style)$/.test(name) ? ', or use "customClass" for the tip' : ''
  return `A trigger with "target" renders no element, so it drops "${attribute}". Put it on the target${forTip}.`
}

export function warnOfBadAttrs(attrs: Record<string, unknown>): void {
  const { tag = 'span' } = attrs
  const hasTarget = 'target' in attrs
  // A wrapper that is a component or a custom element has props of its own.
  const isPlainWrapper = typeof tag === 'string' && !tag.includes('-')
  if (!hasTarget && !isPlainWrapper) return
  for (const attribute of Object.keys(attrs)) {
    const fault = !Object.hasOwn(PROPS, camelize(attribute)) && faultOf(attribute, hasTarget)
    if (fault) warnOnce(fault)
  }
}

function adviceOnSuffix(suffix: string, base: string, suffixes: string[]): string {
  const nearest = nearestName(suffix, suffixes)
  if (nearest) return `Did you mean "${base}-${nearest}"?`
  if (/^(content|title|text)$/.test(suffix)) return `The text goes in "${base}" itself.`
  if (suffix === 'html') return 'An attribute is always text. Use v-tooltip.html.'
  const known = suffixes.map((name) => `"${base}-${name}"`).join(' and ')
  return `There are only ${known}. Put other options in a preset, or use v-tooltip.`
}

/** `options` is what the attribute form has read from the element. */
export function warnOfUnknownSuffixes(element: Element, base: string, options: object): void {
  const suffixes = Object.keys(options).filter((name) => name !== 'content' && name !== 'html')
  const prefix = `${base.toLowerCase()}-`
  for (const attribute of element.getAttributeNames()) {
    const suffix = attribute.slice(prefix.length)
    if (!attribute.startsWith(prefix) || suffixes.includes(suffix)) continue
    warnOnce(`Unknown attribute "${attribute}". ${adviceOnSuffix(suffix, base, suffixes)}`)
  }
}
