// A closed trigger is an entry in a WeakMap, read only when its tip is wanted.
import { ancestors, descendants, parentOf } from '../dom/tree'
import type { Kind } from '../options/types'
import { revise } from '../vue/revisions'
import { fromAttribute } from './forms/attribute'
import type { Declaration } from './forms/types'

const declarations = {
  tooltip: /* @__PURE__ */ new WeakMap<Element, Declaration>(),
  popover: /* @__PURE__ */ new WeakMap<Element, Declaration>(),
}

/** Until a trigger has a `selector`, no lookup needs to climb the tree. */
let selectorsInUse = false

export function declare(kind: Kind, element: Element, declaration: Declaration): void {
  declarations[kind].set(element, declaration)
  if (declaration.selector) selectorsInUse = true
  revise(element)
}

export function undeclare(kind: Kind, element: Element, declaration: Declaration): void {
  if (declarations[kind].get(element) === declaration) declarations[kind].delete(element)
  revise(element)
}

/** An element's own declaration, else its attribute, else the nearest `selector` that it matches. */
export function declarationOf(kind: Kind, element: Element): Declaration | undefined {
  const own = declarations[kind].get(element)
  if (own && !own.selector) return own
  const attribute = fromAttribute(kind, element)
  if (attribute || !selectorsInUse) return attribute
  return ancestors(parentOf(element))
    .map((holder) => declarations[kind].get(holder))
    .find((declaration) => declaration?.selector && element.matches(declaration.selector))
}

/** No list of triggers is kept, so this walks the page. */
export function allTriggers(kind: Kind): HTMLElement[] {
  return descendants(document.body).filter((element) => declarationOf(kind, element))
}
