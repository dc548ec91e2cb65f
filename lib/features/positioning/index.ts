// More ways to place a tip: what it points at, what it stays inside, and what it is drawn under.
import { onScopeDispose } from 'vue'
import type { TipHooks } from '../../core/display/hooks'
import { hostOf } from '../../core/display/host'
import { isOpen, type Tip } from '../../core/display/tips'
import { stepSoon } from '../../core/display/tracker'
import type { Feature } from '../../core/feature'
import type { Binding } from '../../core/triggers/types'
import { flag } from '../../dom/attributes'
import { listen } from '../../dom/listen'
import { closest, contains, elementNear } from '../../dom/tree'
import { boxOf, clippingAncestors, rectOf } from '../../geometry/measure'
import type { Layout } from '../../geometry/placement'
import { toNumber } from '../../geometry/position'
import { grow, hasArea, intersect } from '../../geometry/rect'
import { BOUNDARY_PADDING } from '../../options/defaults'
import { createCursorAnchor, customAnchor } from './anchor'
import { warnOfBadPositioning } from './warnings'

/** The element that the `boundary` option names, if it names one. */
function boundaryOf({ target, options: { boundary } }: Tip): Element | null {
  if (boundary === 'viewport' || boundary === 'window') return null
  return boundary === 'scrollParent'
    ? target && clippingAncestors(target)[0]
    : elementNear(boundary, target)
}

function containerOf({ target, options, view }: Tip): Element | null {
  const container = elementNear(options.container, target)
  const isUsable =
    container?.isConnected && !closest(container, '[inert]') && !contains(view.element, container)
  return isUsable ? container : null
}

function positioning(tip: Tip): TipHooks {
  const cursorAnchor = createCursorAnchor()
  let hasReported = false

  function reportOnce(cause: unknown): void {
    if (!hasReported) console.error('[vue-tipbus] getAnchorRect must return finite x and y:', cause)
    hasReported = true
  }

  function layout(layout: Layout): void {
    const { anchor, options, view } = tip
    const viewport = grow(layout.boundary, BOUNDARY_PADDING)
    view.boundary = boundaryOf(tip)
    const inner = view.boundary && intersect(viewport, rectOf(view.boundary))
    // A tip that is in use stays on screen even when its boundary has left.
    const boundary = inner && hasArea(inner) ? inner : viewport
    layout.boundary = grow(boundary, -(toNumber(options.boundaryPadding) ?? BOUNDARY_PADDING))
    layout.fallback = options.fallbackPlacement

    const rect = anchor ? rectOf(boxOf(anchor)) : layout.anchor
    const custom = customAnchor(tip, reportOnce)
    const cursor = anchor && options.followCursor ? cursorAnchor(rect) : undefined
    layout.anchor = custom ?? cursor ?? layout.anchor
    if (options.matchWidth) layout.matchedWidth = (custom ?? rect).width
  }

  function mount(): void {
    if (process.env.NODE_ENV !== 'production') warnOfBadPositioning(tip)
    onScopeDispose(listen({ pointermove: () => tip.options.followCursor && stepSoon(tip) }))
  }

  return {
    layout,
    mount,
    update: () => (tip.view.container = containerOf(tip)),
    render({ attrs }) {
      const { container } = tip.view
      attrs['data-contained'] = flag(container && hostOf(tip) === container)
      // It is placed again when reactive state that the function reads changes.
      if (isOpen(tip)) customAnchor(tip)
    },
  }
}

export const positioningFeature: Feature = {
  name: 'positioning',

  read(options, { declaration, modifiers }) {
    options.container = (declaration as Binding).arg || options.container
    for (const name of modifiers)
      if (name === 'window' || name === 'viewport') options.boundary = name
  },

  tip: positioning,
}
