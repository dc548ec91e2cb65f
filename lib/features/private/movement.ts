// Observers see a target move when no event and no mutation tells of it, and cost nothing at rest.
import { onScopeDispose } from 'vue'
import type { TipHooks } from '../../core/display/hooks'
import { isLive, isOpen, type Tip } from '../../core/display/tips'
import { anchorsOf, hasMoved, onChange } from '../../core/display/tracker'
import type { Feature } from '../../core/feature'
import { isInView, rectOf } from '../../geometry/measure'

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

function observeMovement(tip: Tip): TipHooks {
  let observers: { disconnect(): void }[] | undefined

  function stopObserving(): void {
    observers?.forEach((observer) => observer.disconnect())
    observers = undefined
  }

  function report(mayBeFirst: boolean): void {
    if (!mayBeFirst || hasMoved(tip)) onChange()
  }

  function observe(): void {
    const sizes = new ResizeObserver(() => report(true))
    if (tip.view.element) sizes.observe(tip.view.element)
    observers = [sizes, ...anchorsOf(tip).flatMap((anchor) => observePlace(anchor, report))]
  }

  /** The core's own observer tells when a target comes into view. */
  const isWatched = (): boolean =>
    isOpen(tip) || (isLive(tip) && !!tip.anchor && isInView(tip.anchor))

  onScopeDispose(stopObserving)
  return {
    frame(isMoving) {
      // Observers hug the old place, so the first still frame brings new ones.
      if (isMoving) stopObserving()
      else if (!observers && isWatched()) observe()
    },
    isObserved: () => true,
  }
}

export const movement: Feature = { tip: observeMovement }
