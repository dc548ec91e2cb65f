// Development only: what is wrong with a directive or a component as it mounts.
import type { ComponentInternalInstance } from 'vue'
import { PLACEMENT } from '../../options/defaults'
import type { Kind } from '../../options/types'
import { warnOfBadAttrs } from '../../warnings/attributes'
import { featureOfModifier } from '../../warnings/features'
import { warnOfUnknownOptions } from '../../warnings/names'
import { PEER_SLOT_PROPS, PEER_SLOTS } from '../../warnings/peers'
import { warn, warnOnce } from '../../warnings/warn'
import type { Binding } from '../triggers/types'
import { warnOfBindingsFeatures, warnOfComponentsFeatures } from './features'
import { warnOnUseWithoutDisplay } from './missingDisplay'

function isKnownModifier(name: string): boolean {
  return (
    PLACEMENT.test(name) || /^(truncated|tap|persistent)$/.test(name) || !!featureOfModifier(name)
  )
}

export function warnOfBadBinding(kind: Kind, target: Element, binding: Binding): void {
  const { value, modifiers } = binding
  warnOnUseWithoutDisplay()
  warnOfBindingsFeatures(kind, target, binding)
  if (Array.isArray(value) || value instanceof Date) {
    warn(`v-${kind}: an array or a date is neither content nor options. Turn it into text.`)
  }
  warnOfUnknownOptions('directive', value)
  for (const name in modifiers) {
    if (isKnownModifier(name.toLowerCase())) continue
    warn(
      `v-${kind}: unknown modifier ".${name}". Use a placement, a trigger name, nofade, html, ` +
        'noninteractive, persistent, truncated, tap, window, viewport, ' +
        'd200, ds200, dh200, o10 or v-danger.',
    )
  }
}

export function warnOfBadComponent(kind: Kind, owner: ComponentInternalInstance): void {
  const { attrs, slots } = owner
  warnOnUseWithoutDisplay()
  warnOfComponentsFeatures(kind, owner)
  const known = ['default', 'target', 'content', 'title']
  // Vue keeps notes of its own among the slots.
  for (const name of Object.keys(slots).filter((name) => !/^[_$]/.test(name))) {
    if (known.includes(name)) continue
    if (name === 'loading' || name === 'error') {
      const hasLoader = 'loadData' in attrs || 'load-data' in attrs
      if (!hasLoader) warnOnce(`The slot "#${name}" shows only with "loadData".`)
      continue
    }
    const ours = kind === 'popover' ? '#target, #title or #content' : '#target or #content'
    warnOnce(`Unknown slot "#${name}". Use ${PEER_SLOTS.get(name) ?? ours}.`)
  }
  warnOfBadAttrs(attrs)
}

/** Gives a slot's props hidden getters that warn when a peer's name is read. */
export function warnOfPeerSlotProps<Props extends object>(props: Props): Props {
  for (const [name, advice] of PEER_SLOT_PROPS) {
    Object.defineProperty(props, name, {
      get: () => warnOnce(`Unknown slot prop "${name}". ${advice}`),
    })
  }
  return props
}
