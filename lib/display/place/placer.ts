// Works out what a tip points at and stays inside, from its options, and has `geometry/` place it.
import type { Options } from '../../bus/request'
import type { InputState } from '../../common/inputState'
import { allowOverhang } from '../../dom/overhang'
import { boundaryOf, boxOf, rectOf, sizeOf } from '../../geometry/measure'
import { createMover } from '../../geometry/move'
import type { Layout } from '../../geometry/placement'
import { contentOf, createPositioner, measureLayout } from '../../geometry/position'
import type { Point } from '../../geometry/rect'
import { validPlacement } from '../../options/defaults'
import type { Kind } from '../../options/types'
import { anchorIn, customAnchor, placementOf, pointerOffsetIn } from './anchor'
import type { Phases } from './phases'
import { warnOfBadPlace } from './warnings'

/** What placing reads of a tip. */
export interface Placed {
  kind: Kind
  target: HTMLElement | null
  anchor: HTMLElement | null
  options: Options
  view: { isLowered?: boolean }
}

/** Lets a dropdown hang out of a placed tip, or else lets a keyboard scroll the content. */
export function fitContent(element: Element): void {
  const content = contentOf(element)
  if (!content) return
  const tabIndex = allowOverhang(content) ? 0 : -1
  // With no `tabindex` at all, content that no longer scrolls would drop focus.
  if (content.tabIndex !== tabIndex) content.tabIndex = tabIndex
}

export function createPlacer(
  tip: Placed,
  element: HTMLElement,
  input: InputState,
): Required<Pick<Phases, 'measure' | 'move'>> {
  const { kind, target, view } = tip
  const mover = createMover(element)
  const position = createPositioner(element, mover)
  let layout: Layout | undefined
  let pointerOffset: Point | undefined
  let hasReported = false

  function reportOnce(cause: unknown): void {
    if (!hasReported) console.error('[vue-tipbus] getAnchorRect must return finite x and y:', cause)
    hasReported = true
  }

  function measure(): void {
    const { options } = tip
    const box = tip.anchor && boxOf(tip.anchor)
    const viewport = mover.measure(view.isLowered ? null : box)
    const asked = placementOf(target, options)
    const placement = validPlacement(kind, asked)
    const readsPointer = options.followCursor || !layout
    if (box && readsPointer) pointerOffset = pointerOffsetIn(box, input.at) ?? pointerOffset
    if (process.env.NODE_ENV !== 'production' && !layout) {
      warnOfBadPlace(target, element, options, asked)
    }

    const custom = customAnchor(target, options, reportOnce)
    const anchor = custom ?? (box && anchorIn(box, placement, pointerOffset, options.followCursor))
    if (!anchor) return
    layout = {
      ...measureLayout(element, target, boundaryOf(options.boundary, target, viewport), options),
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
