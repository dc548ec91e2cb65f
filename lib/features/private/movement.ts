// Observers see a target move when no event and no mutation tells of it, and cost nothing at rest.
import { onScopeDispose } from 'vue'
import type { TipHooks } from '../../core/display/hooks'
import { isLive, isOpen, type Tip } from '../../core/display/tips'
import { stepSoon } from '../../core/display/tracker'
import type { Feature } from '../../core/feature'
import { hasLayout } from '../../dom/rendered'
import { boxOf, isInView, rectOf, sizeOf } from '../../geometry/measure'

/** An observer reports each step of a hundredth in how much of its element it sees. */
const threshold = /* @__PURE__ */ Array.from({ length: 101 }, (_, step) => step / 100)

/**
 * Sees an element move for any reason, through a frame that hugs it. A frame just inside it sees it
 * shrink, and the window's own sees a clipping ancestor show more of it. `report` is told if it
 * is only the first report, which every observer makes.
 */
function observePlace(
  element: Element,
  report: (isFirst: boolean) => void,
): IntersectionObserver[] {
  const { top, right, bottom, left } = rectOf(element)
  const { clientWidth, clientHeight } = document.documentElement
  const margins = [-top, right - clientWidth, bottom - clientHeight, -left].map(Math.ceil)
  const frames = [margins, margins.map((margin) => margin - 2), [0]]

  return frames.map((frame) => {
    let isFirst = true
    const rootMargin = frame.map((margin) => `${margin}px`).join(' ')
    const onReport = (): void => {
      report(isFirst)
      isFirst = false
    }
    const observer = new IntersectionObserver(onReport, { root: document, rootMargin, threshold })
    observer.observe(element)
    return observer
  })
}

/** The elements that a tip's place depends on. */
function anchorsOf({ anchor, view }: Tip): Element[] {
  return [anchor && boxOf(anchor), view.boundary].filter((element) => !!element)
}

/** A string that changes when a tip has to be placed again. */
function placesOf(tip: Tip): string {
  const { element } = tip.view
  // The observers' frames count from the window's edges, and an absolute tip from the page's.
  const viewport = [innerWidth, innerHeight, scrollX, scrollY]
  return JSON.stringify([anchorsOf(tip).map(rectOf), element && sizeOf(element), viewport])
}

function observeMovement(tip: Tip): TipHooks {
  let observers: { disconnect(): void }[] = []
  /** Where things were at the last step. */
  let places: string | undefined
  let frame = 0

  function stopObserving(): void {
    if (frame) cancelAnimationFrame(frame)
    frame = 0
    for (const observer of observers.splice(0)) observer.disconnect()
  }

  function report(mayBeFirst: boolean): void {
    if (isLive(tip) && (!mayBeFirst || places !== placesOf(tip))) stepSoon(tip)
  }

  function observe(): void {
    frame = 0
    // The core's own observer tells when a target comes into view.
    if (!isOpen(tip) && !(isLive(tip) && tip.anchor && isInView(tip.anchor))) return
    const sizes = new ResizeObserver(() => report(true))
    if (tip.view.element) sizes.observe(tip.view.element)
    observers = [sizes, ...anchorsOf(tip).flatMap((anchor) => observePlace(anchor, report))]
  }

  function stepped(): void {
    const before = places
    places = hasLayout() ? placesOf(tip) : undefined
    if (places === before) return
    // Observers hug the old place. New ones wait for a frame in which nothing has moved.
    stopObserving()
    frame = requestAnimationFrame(observe)
  }

  onScopeDispose(stopObserving)
  return { stepped }
}

export const movement: Feature = { tip: observeMovement }
