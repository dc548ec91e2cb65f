// The signs that something on the page may have changed. None of them costs anything at rest.
import { tipElements } from '../../common/tipElements'
import { listen } from '../../dom/listen'
import { ancestors, EVERY_MUTATION } from '../../dom/tree'
import { rectOf } from '../../geometry/measure'

/** Events after which things may have moved, or a style rule such as `:hover` may match anew. */
const EVENTS = [
  'scroll',
  'load',
  'toggle',
  'fullscreenchange',
  'transitionrun',
  'transitionend',
  'animationstart',
  'animationend',
  'focusin',
  'focusout',
  'pointerout',
  'click',
]

/** An observer reports each step of a hundredth in how much of its element it sees. */
const threshold = /* @__PURE__ */ Array.from({ length: 101 }, (_, step) => step / 100)

export interface PageWatcher {
  /** Also watches the shadow roots around an element, whose changes do not reach the document. */
  include(element: Element | null): void
  /** Takes the mutations that are not reported yet. */
  takeRecords(): MutationRecord[]
  stop(): void
}

export function watchPage(
  changed: () => void,
  mutated: () => void,
  pointermove: () => void,
): PageWatcher {
  const mutations = new MutationObserver(mutated)
  const roots = new WeakSet<Node>()
  const undos = [
    listen({ resize: changed, pointermove }),
    listen({ resize: changed, scroll: changed }, window.visualViewport ?? window),
  ]

  function onEvent(event: Event): void {
    // A tip's own opening and fade are no news.
    const isOpening =
      event.type === 'toggle' || (event as TransitionEvent).propertyName === 'opacity'
    if (!isOpening || !tipElements.has(event.target as Element)) changed()
  }

  return {
    include(element) {
      for (const root of [document, ...ancestors(element).map(({ shadowRoot }) => shadowRoot)]) {
        if (!root || roots.has(root)) continue
        roots.add(root)
        undos.push(listen(Object.fromEntries(EVENTS.map((name) => [name, onEvent])), root))
        mutations.observe(root, EVERY_MUTATION)
      }
    },
    takeRecords: () => mutations.takeRecords(),
    stop() {
      mutations.disconnect()
      for (const undo of undos) undo()
    },
  }
}

/**
 * Sees an element move for any reason, through a frame that hugs it. A frame just inside it sees it
 * shrink, and the window's own sees a clipping ancestor show more of it. `reported` is told if it
 * is only the first report, which every observer makes.
 */
export function observePlace(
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
