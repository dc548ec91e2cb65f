// The signs that something on the page may have changed. None of them costs anything at rest.
import { listen, listenTo } from '../../dom/listen'
import { ancestors, EVERY_MUTATION, matches } from '../../dom/tree'

/** Events after which things may have moved, or a style rule such as `:hover` may match anew. */
const EVENTS =
  'scroll load toggle fullscreenchange transitionrun transitionend animationstart animationend focusin focusout pointerout click'

export interface PageWatcher {
  /** Also watches the shadow roots around an element, whose changes do not reach the document. */
  include(element: Element | null): void
  /** Takes the mutations that are not reported yet. Returns whether any of them is news. */
  flush(): boolean
  stop(): void
}

/** True for a tip's element, a message's live region, and the empty nodes by which Vue keeps a place. */
function isOwn(node: Node): boolean {
  if (node instanceof Element) return matches(node, '.tipbus-tip,.tipbus-status')
  return node instanceof Comment || !node.nodeValue
}

/** A tip that comes, moves or goes is no news to the others. */
function isNews({ type, target, addedNodes, removedNodes }: MutationRecord): boolean {
  if (target instanceof Element && isOwn(target)) return false
  return type !== 'childList' || ![...addedNodes, ...removedNodes].every(isOwn)
}

export function watchPage(
  onChange: (isMutation?: boolean) => void,
  pointermove: () => void,
): PageWatcher {
  const mutations = new MutationObserver((records) => {
    // A test's window empties itself after its globals are gone.
    if (globalThis.document && records.some(isNews)) onChange(true)
  })
  const roots = new WeakSet<Node>()
  const undos = [
    listen({ resize: onEvent, pointermove }),
    listen({ resize: onEvent, scroll: onEvent }, window.visualViewport ?? window),
  ]

  function onEvent({ type, target, propertyName }: Event & Partial<TransitionEvent>): void {
    const isOpening = type === 'toggle' || propertyName === 'opacity'
    if (!isOpening || !isOwn(target as Node)) onChange()
  }

  return {
    include(element) {
      for (const root of [document, ...ancestors(element).map(({ shadowRoot }) => shadowRoot)]) {
        if (!root || roots.has(root)) continue
        roots.add(root)
        undos.push(listenTo(EVENTS.split(' '), onEvent, root))
        mutations.observe(root, EVERY_MUTATION)
      }
    },
    flush: () => mutations.takeRecords().some(isNews),
    stop() {
      mutations.disconnect()
      for (const undo of undos) undo()
    },
  }
}
