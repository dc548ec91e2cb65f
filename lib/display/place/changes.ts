// The signs that something on the page may have changed. None of them costs anything at rest.
import { listen, type Listeners } from '../../dom/listen'
import { ancestors } from '../../dom/tree'
import { rectOf } from './measure'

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

/** The document, and the shadow roots around an element, whose changes do not reach it. */
export function rootsOf(element?: Element | null): Node[] {
  return [document, ...ancestors(element).flatMap(({ shadowRoot }) => shadowRoot ?? [])]
}

/** Returns the undos. */
export function listenForChanges(roots: Node[], changed: (event: Event) => void): (() => void)[] {
  const listeners: Listeners = Object.fromEntries(EVENTS.map((name) => [name, changed]))
  return [
    ...roots.map((root) => listen(listeners, root)),
    listen({ resize: changed }),
    listen({ resize: changed, scroll: changed }, window.visualViewport ?? window),
  ]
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
