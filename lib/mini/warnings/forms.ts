// What is wrong with an attribute, a directive or a component.
import { camelize, nextTick, type ComponentInternalInstance, type DirectiveBinding } from 'vue'
import { isOptions } from '../../options/content'
import { PLACEMENT } from '../../options/defaults'
import { isKnownModifier } from '../../options/modifiers'
import { warnOfBadAttrs, warnOfUnknownSuffixes } from '../../warnings/attributes'
import { PEER_SLOT_PROPS, PEER_SLOTS } from '../../warnings/peers'
import { warnOnce } from '../../warnings/warn'
import {
  isMainOnly,
  warnOfBadOptions,
  warnOfMainOnly,
  warnOfMainOnlyContent,
  warnOfMainOnlyValues,
} from './mainOnly'
import { declared, noteUse } from './setup'

const MAIN_LISTENER = /^on(Enabled|Disabled|Update:(show|disabled))$/
const MAIN_METHODS = ['open', 'close', 'toggle', 'enable', 'disable']

export function warnOfBadAttributes(element: Element): void {
  if (element.hasAttribute('data-tooltip-preset')) warnOfMainOnly('"data-tooltip-preset"')
  warnOfUnknownSuffixes(element, 'data-tooltip', { placement: true, preset: true })
}

export function warnOfBadBinding(element: Element, binding: DirectiveBinding): void {
  const { value, modifiers, arg, instance } = binding
  declared.add(element)
  noteUse(instance?.$?.appContext.app)
  if (arg) warnOfMainOnly(`The argument of "v-tooltip:${arg}"`)
  for (const name of Object.keys(modifiers)) {
    if (PLACEMENT.test(name) || name === 'truncated' || name === 'tap') continue
    if (isKnownModifier(name)) warnOfMainOnly(`The modifier ".${name}"`)
    else warnOnce(`v-tooltip: unknown modifier ".${name}". Use a placement, truncated or tap.`)
  }
  if (element.getAttribute('title')) warnOfMainOnly('A "title" attribute on a trigger')
  if (Array.isArray(value) || value instanceof Date) {
    warnOnce('v-tooltip: an array or a date is neither content nor options. Turn it into text.')
  } else if (isOptions(value)) warnOfBadOptions('directive', value)
  else warnOfMainOnlyContent(value)
}

export function warnOfBadComponent(owner: ComponentInternalInstance): void {
  const { attrs, slots } = owner
  noteUse(owner.appContext.app)
  nextTick(() => declared.add(owner.vnode.el ?? owner))
  for (const key of Object.keys(attrs)) {
    if (isMainOnly(camelize(key))) warnOfMainOnly(`The prop "${key}"`)
    if (MAIN_LISTENER.test(key)) warnOfMainOnly(`The listener "${key}"`)
  }
  if (!('target' in attrs)) warnOfBadAttrs(attrs)
  warnOfMainOnlyValues(attrs)

  for (const name of Object.keys(slots)) {
    // Vue keeps notes of its own among the slots.
    if (/^([_$].*|default|target|content)$/.test(name)) continue
    if (/^(title|loading|error)$/.test(name)) warnOfMainOnly(`The slot "#${name}"`)
    else warnOnce(`Unknown slot "#${name}". Use ${PEER_SLOTS.get(name) ?? '#target or #content'}.`)
  }
  // These are what a template ref finds.
  owner.exposed = Object.fromEntries(
    MAIN_METHODS.map((name) => [name, () => warnOfMainOnly(`The method "${name}()"`)]),
  )
}

/** Gives a slot's props hidden getters that warn when a name is read that they do not have. */
export function warnOfSlotProps(props: object): void {
  const trap = (name: string, get: () => void): object =>
    Object.defineProperty(props, name, { get })
  for (const name of ['item', 'data']) trap(name, () => warnOfMainOnly(`The slot prop "${name}"`))
  for (const [name, advice] of PEER_SLOT_PROPS) {
    trap(name, () => warnOnce(`Unknown slot prop "${name}". ${advice}`))
  }
}
