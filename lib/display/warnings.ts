// Development only: production builds drop this file.
import type { ShowRequest } from '../bus/events'
import type { Kind } from '../bus/options'
import { PLACEMENT } from '../bus/placement'
import { warn } from '../bus/warn'
import { findTrigger } from '../triggers/declarations'

/** Ids that requests have used. Hiding such a tip after it has closed is no mistake. */
const usedIds = /* @__PURE__ */ new Set<unknown>()

export function rememberId(id?: string): void {
  usedIds.add(id)
}

export function warnOfUnknownId(command: string, kind: Kind, id: string): void {
  if (command === 'hide' && (usedIds.has(id) || /^tipbus-/.test(id) || findTrigger(kind, id)))
    return
  warn(
    `${command}::${kind}: unknown id "${id}". Give it to a mounted ${kind} trigger, ` +
      'as its id attribute or its id option.',
  )
}

export function warnOfBadRequest(kind: Kind, { id, rect, target }: ShowRequest): void {
  if (rect) {
    warn(`show::${kind}: the rect is not finite. Give x, y, and any width and height, as numbers.`)
  } else if (target) {
    const name = typeof target === 'string' ? `unknown target id "${target}"` : 'unknown target'
    warn(`show::${kind}: ${name}. Give a mounted element or component, or its id.`)
  } else if (id) warnOfUnknownId('show', kind, id)
  else warn(`show::${kind}: nothing to point at. Give an id, a target or a rect.`)
}

export function warnOfUnknownPlacements(placement: unknown, fallback: unknown): void {
  for (const name of [placement, ...(Array.isArray(fallback) ? fallback : [])]) {
    if (PLACEMENT.test(name)) continue
    warn(
      `Unknown placement "${name}". Use top, right, bottom, left, auto, ` +
        'or a form such as top-start or topleft.',
    )
  }
}
