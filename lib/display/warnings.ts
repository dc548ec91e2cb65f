// Development only: production builds drop this file.
import type { ShowRequest } from '../bus/events'
import type { Kind } from '../bus/options'
import { PLACEMENT } from '../bus/placement'
import type { Triggers } from '../bus/request'
import { warn, warnOfUnknownId } from '../bus/warn'
import { hasLayout } from '../dom/rendered'
import { elementOf } from '../dom/tree'
import type { Tip } from './life/tip'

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

function warnOfUnknownPlacement(name: string): void {
  if (PLACEMENT.test(name)) return
  warn(
    `Unknown placement "${name}". Use top, right, bottom, left, auto, ` +
      'or a form such as top-start or topleft.',
  )
}

/** For a tip that is about to be placed for the first time. */
export function warnOfBadPlace({ options, target, view }: Tip, placement?: string): void {
  const { fallbackPlacement: fallback, container, boundary } = options
  warnOfUnknownPlacement(placement!)
  if (Array.isArray(fallback)) fallback.forEach(warnOfUnknownPlacement)
  else if (fallback && !/^(flip|(counter)?clockwise)$/.test(String(fallback))) {
    warn(
      `Unknown fallbackPlacement "${fallback}". Use flip, clockwise, counterclockwise or an array.`,
    )
  }

  const named = ['viewport', 'window', 'scrollParent'].includes(boundary as string)
  for (const [option, id] of Object.entries({ container, boundary: !named && boundary })) {
    if (id && typeof id === 'string' && !elementOf(id, target)) {
      const advice =
        id === 'body'
          ? 'Remove it: a tip is in the top layer.'
          : 'Render that element first, or pass a template ref.'
      warn(`Unknown ${option} id "${id}". ${advice}`)
    }
  }

  if (hasLayout() && !view.element!.getClientRects().length) {
    warn(
      'A tip is drawn in a hidden element. Move <TooltipDisplay />, or its container, out of it.',
    )
  }
}

export function warnOfBadContent(part: string, text: unknown): void {
  if (text !== '[object Object]') return
  warn(`A tip's ${part} is an object. Give text, an element, or a VNode such as h(Component).`)
}
