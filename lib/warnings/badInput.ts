// Development only: requests and values that no display can draw.
import type { ShowRequest } from '../bus/events'
import { PLACEMENT } from '../options/defaults'
import { durationOf } from '../options/timing'
import type { Kind } from '../options/types'
import { warn, warnOfUnknownId } from './warn'

export function warnOfBadRequest(kind: Kind, { id, rect, target }: ShowRequest): void {
  if (rect) {
    warn(`show::${kind}: the rect is not finite. Give x, y, and any width and height, as numbers.`)
  } else if (target) {
    const name = typeof target === 'string' ? `unknown target id "${target}"` : 'unknown target'
    warn(`show::${kind}: ${name}. Give a mounted element or component, or its id.`)
  } else if (id) warnOfUnknownId('show', kind, id)
  else warn(`show::${kind}: nothing to point at. Give an id, a target or a rect.`)
}

export function warnOfBadDuration({ duration }: ShowRequest): void {
  if (duration == null || durationOf({ duration })) return
  warn(`The duration "${String(duration)}" is no positive number, and is ignored. Give ms.`)
}

export function warnOfBadContent(part: string, text: unknown): void {
  if (text !== '[object Object]') return
  warn(`A tip's ${part} is an object. Give text, an element, or a VNode such as h(Component).`)
}

export function warnOfUnknownPlacement(name: string): void {
  if (PLACEMENT.test(name)) return
  warn(
    `Unknown placement "${name}". Use top, right, bottom, left, auto, ` +
      'or a form such as top-start or topleft.',
  )
}
