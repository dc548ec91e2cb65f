// Development only: what is wrong with a directive or a component as it mounts.
import type { ComponentInternalInstance } from 'vue'
import { isKnownModifier } from '../../options/modifiers'
import type { Kind } from '../../options/types'
import { warnOfBadAttrs } from '../../warnings/attributes'
import { noteEntry } from '../../warnings/entries'
import { warnOfUnknownOptions } from '../../warnings/names'
import { PEER_SLOT_PROPS, PEER_SLOTS } from '../../warnings/peers'
import { warn, warnOnce } from '../../warnings/warn'
import type { Binding } from '../forms/types'
import { warnOnUseWithoutDisplay } from './missingDisplay'

export function warnOfBadBinding(kind: Kind, { value, modifiers = {}, instance }: Binding): void {
  noteEntry(instance?.$?.appContext.app, 'vue-tipbus')
  warnOnUseWithoutDisplay()
  if (Array.isArray(value) || value instanceof Date) {
    warn(`v-${kind}: an array or a date is neither content nor options. Turn it into text.`)
  }
  warnOfUnknownOptions('directive', value)
  for (const name in modifiers) {
    if (isKnownModifier(name)) continue
    warn(
      `v-${kind}: unknown modifier ".${name}". Use a placement, a trigger name, nofade, html, ` +
        'noninteractive, persistent, truncated, tap, window, viewport, ' +
        'd200, ds200, dh200, o10 or v-danger.',
    )
  }
}

export function warnOfBadComponent(
  kind: Kind,
  { attrs, slots, appContext }: ComponentInternalInstance,
): void {
  noteEntry(appContext.app, 'vue-tipbus')
  warnOnUseWithoutDisplay()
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
