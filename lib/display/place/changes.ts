// The signs that something on the page may have changed. None of them costs anything at rest.
import { tipElements } from '../../common/tipElements'
import { listen } from '../../dom/listen'
import { ancestors, EVERY_MUTATION } from '../../dom/tree'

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
