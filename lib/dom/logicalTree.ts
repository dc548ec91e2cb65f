// The tree as the user sees it: a popup is a child of what opened it, wherever it is in the DOM.
import { ancestors, parentOf } from './tree'

export const logicalParents = /* @__PURE__ */ new WeakMap<Element, Element | null>()

/** The element itself, then its logical ancestors, from the inside out. */
export function logicalAncestors(element?: Element | null): HTMLElement[] {
  return ancestors(element, (node) => {
    const parent = logicalParents.get(node) as HTMLElement | undefined
    return parent?.isConnected && !node.contains(parent) ? parent : parentOf(node)
  })
}

export function belongsTo(parent?: Element | null, child?: Element | null): boolean {
  return logicalAncestors(child).includes(parent as HTMLElement)
}
