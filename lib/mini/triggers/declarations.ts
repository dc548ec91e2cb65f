// A closed trigger is an entry in a WeakMap, read only when its tip is wanted.
import { guard } from '../../dom/guard'
import { ancestors, descendants, elementOf } from '../../dom/tree'
import type { Placement } from '../../options/types'
import { revise } from '../../vue/revisions'
import type { Sender } from '../request'
import type { TriggerOptions } from '../types'
import { warnOfBadAttributes } from '../warnings'

export interface Declaration extends Sender {
  read(): TriggerOptions
  /** Makes triggers of the matching descendants, instead of the element itself. */
  selector?: string
}

const declarations = /* @__PURE__ */ new WeakMap<Element, Declaration | undefined>()

/** Without a declaration, it takes the element's away. */
export function declare(element: Element, declaration?: Declaration): void {
  declarations.set(element, declaration)
  revise(element)
}

/** An element's own declaration, else its attribute, else the nearest `selector` that it matches. */
export function declarationOf(element?: Element | null): Declaration | undefined {
  for (const holder of ancestors(element)) {
    const declaration = declarations.get(holder)
    const selector = declaration?.selector
    if (holder === element) {
      if (declaration && !selector) return declaration
      if (holder.hasAttribute('data-tooltip')) return fromAttribute(holder)
    } else if (selector && guard(() => element?.matches(selector))) return declaration
  }
}

/** The attribute form stores nothing: it is read from the element each time. */
function fromAttribute(element: HTMLElement): Declaration {
  if (process.env.NODE_ENV !== 'production') warnOfBadAttributes(element)
  return {
    read: () => ({
      content: element.getAttribute('data-tooltip'),
      placement: element.getAttribute('data-tooltip-placement') as Placement,
    }),
  }
}

/** The trigger that has this id, or whose tip has. No list of them is kept, so that may take a walk of the page. */
export function find(id: string): HTMLElement | undefined {
  const element = elementOf(id)
  if (element && declarationOf(element)) return element
  return descendants(document.body).find((node) => {
    const declaration = declarationOf(node)
    return declaration && (node.id === id || declaration.read().id === id)
  })
}
