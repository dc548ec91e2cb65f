import { ancestors, parentOf } from './tree'

/** For an element that is drawn elsewhere, such as a popup: the element that it belongs to. */
export const homes = /* @__PURE__ */ new WeakMap<Element, Element | null>()

/** An element and its ancestors as the user sees them, by way of their homes. */
export function lineage(element?: Element | null): HTMLElement[] {
  return ancestors(element, (node) => {
    const home = homes.get(node) as HTMLElement | undefined
    return home && !node.contains(home) ? home : parentOf(node)
  })
}

export function belongsTo(parent?: Element | null, child?: Element | null): boolean {
  return lineage(child).includes(parent as HTMLElement)
}
