// Works out what a tip points at and stays inside, from its options, and has `geometry/` place it.
import type { Options } from '../../bus/request'
import type { InputState } from '../../common/inputState'
import { boundaryOf, boxOf, isInWindow, rectOf, sizeOf } from '../../geometry/measure'
import { createMover } from '../../geometry/move'
import type { Layout } from '../../geometry/placement'
import { measureLayout, toNumber } from '../../geometry/position'
import { grow } from '../../geometry/rect'
import { BOUNDARY_PADDING, BUILT_IN, PLACEMENT } from '../../options/defaults'
import type { Kind } from '../../options/types'
import { createAnchor, customAnchor, placementOf } from './anchor'
import { createPositioner } from './fit'
import type { Phases } from './phases'
import { warnOfBadPlace } from './warnings'

/** What placing reads of a tip. */
export interface Placed {
  kind: Kind
  target: HTMLElement | null
  anchor: HTMLElement | null
  options: Options
}

export function createPlacer(
  tip: Placed,
  element: HTMLElement,
  input: InputState,
): Required<Pick<Phases, 'measure' | 'move'>> {
  const { kind, target } = tip
  const mover = createMover(element)
  const position = createPositioner(element, mover)
  const anchorIn = createAnchor(input)
  let layout: Layout | undefined
  let hasReported = false

  function reportOnce(cause: unknown): void {
    if (!hasReported) console.error('[vue-tipbus] getAnchorRect must return finite x and y:', cause)
    hasReported = true
  }

  function measure(): void {
    const { options } = tip
    const box = tip.anchor && boxOf(tip.anchor)
    // One that stays on screen without its target must not scroll away with it, and outside the top
    // layer an absolute one would count from an ancestor.
    const scrollsWithTarget = box && isInWindow(box) && element.matches(':popover-open')
    const viewport = mover.measure(scrollsWithTarget ? box : null)
    const asked = placementOf(target, options)
    const placement = PLACEMENT.test(asked) ? asked : BUILT_IN[kind].placement
    if (process.env.NODE_ENV !== 'production' && !layout) {
      warnOfBadPlace(target, element, options, asked)
    }

    const custom = customAnchor(target, options, reportOnce)
    const anchor = custom ?? (box && anchorIn(box, placement, options.followCursor))
    if (!anchor) return
    const padding = toNumber(options.boundaryPadding) ?? BOUNDARY_PADDING
    layout = {
      ...measureLayout(element, target, options),
      boundary: grow(boundaryOf(options.boundary, target, viewport), -padding),
      anchor,
      placement,
      fallback: options.fallbackPlacement,
      matchedWidth: options.matchWidth ? (custom ?? (box && rectOf(box)))?.width : undefined,
    }
  }

  /** A tip that has let go of its target points at where that last was. */
  function measureDetached(): void {
    mover.measure(null)
    layout &&= { ...layout, size: sizeOf(element) }
  }

  return {
    measure: () => (tip.anchor === target ? measure() : measureDetached()),
    move: () => layout && position(layout),
  }
}
