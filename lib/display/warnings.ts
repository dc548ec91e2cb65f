// Development only: production builds drop this file.
import type { ShowRequest } from '../bus/events'
import type { Kind } from '../bus/options'
import type { Triggers } from '../bus/request'
import { warn, warnOfUnknownId } from '../bus/warn'

/** Ids that requests have used. Hiding such a tip after it has closed is no mistake. */
const usedIds = /* @__PURE__ */ new Set<unknown>()

export function rememberId(id?: string): void {
  usedIds.add(id)
}

export function warnOfHidingUnknownId(triggers: Triggers, kind: Kind, id?: string): void {
  if (!id) return
  const known = usedIds.has(id) || /^tipbus-/.test(id) || triggers.find(kind, id)
  if (!known) warnOfUnknownId('hide', kind, id)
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

export function warnOfBadContent(part: string, text: unknown): void {
  if (text !== '[object Object]') return
  warn(`A tip's ${part} is an object. Give text, an element, or a VNode such as h(Component).`)
}
