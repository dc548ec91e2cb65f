// Whether a tip or its target has moved: by comparing rects in a frame, and by observers at rest.
import { onScopeDispose } from 'vue'
import { boundaryElement, boxOf, rectOf, sizeOf } from '../../geometry/measure'
import type { TipOptions } from '../../options/types'

/** What is watched of a tip. */
export interface Movable {
  anchor: HTMLElement | null
  view: { element?: HTMLElement }
  options: TipOptions
}

/** An observer reports each step of a hundredth in how much of its element it sees. */
const threshold = /* @__PURE__ */ Array.from({ length: 101 }, (_, step) => step / 100)

/** The elements that a tip's place depends on. */
export function anchorsOf({ anchor, options }: Movable): Element[] {
  const anchors = [anchor && boxOf(anchor), boundaryElement(options.boundary, anchor)]
  return anchors.filter((element) => !!element)
}

/** A string that changes when a tip has to be placed again. */
export function placesOf(tip: Movable): string {
  const { element } = tip.view
  // The observers' frames count from the window's edges, and an absolute tip from the page's.
  const page = [innerWidth, innerHeight, scrollX, scrollY]
  return JSON.stringify([anchorsOf(tip).map(rectOf), element && sizeOf(element), page])
}

/**
 * Sees an element move for any reason, through a frame that hugs it. A frame just inside it sees it
 * shrink, and the window's own sees a clipping ancestor show more of it. `reported` is told if it
 * is only the first report, which every observer makes.
 */
function observePlace(
  element: Element,
  reported: (first: boolean) => void,
): IntersectionObserver[] {
  const { top, right, bottom, left } = rectOf(element)
  const { clientWidth, clientHeight } = document.documentElement
  const margins = [-top, right - clientWidth, bottom - clientHeight, -left].map(Math.ceil)
  const frames = [margins, margins.map((margin) => margin - 2), [0]]

  return frames.map((frame) => {
    let first = true
    const rootMargin = frame.map((margin) => `${margin}px`).join(' ')
    const report = (): void => {
      reported(first)
      first = false
    }
    const observer = new IntersectionObserver(report, { root: document, rootMargin, threshold })
    observer.observe(element)
    return observer
  })
}

/** Reports when a tip changes its size, or an anchor its place. Returns its undo. */
export function observeMovement(tip: Movable, reported: (mayBeFirst: boolean) => void): () => void {
  const sizes = new ResizeObserver(() => reported(true))
  if (tip.view.element) sizes.observe(tip.view.element)
  const observers = [sizes, ...anchorsOf(tip).flatMap((anchor) => observePlace(anchor, reported))]
  return () => observers.forEach((observer) => observer.disconnect())
}

/** Reports when a box comes into view or leaves it, until the current scope ends. */
export function observeView(box: Element, reported: (isInView: boolean) => void): void {
  const observer = new IntersectionObserver(
    (reports) => reports.forEach(({ isIntersecting }) => reported(isIntersecting)),
    { root: document },
  )
  observer.observe(box)
  onScopeDispose(() => observer.disconnect())
}
