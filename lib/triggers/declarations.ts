import { shallowRef, type ComponentInternalInstance, type ShallowRef } from 'vue'
import type { Kind, TriggerOptions } from '../bus/options'
import { ancestors, descendants } from '../dom/tree'

/** All that a closed trigger owns. It is read only when its tip is wanted. */
export interface Declaration {
  read(): TriggerOptions & { show?: boolean }
  /** Lends its plugin options and its provide/inject to the tip. */
  owner?: ComponentInternalInstance | null
  /** Makes triggers of the matching descendants, instead of the element itself. */
  selector?: string
  /** The element that a component is declared on. */
  element?: Element | null
  /** Passes notices and `update:` events to a component. */
  emit?(event: string, payload: unknown): void
}

export const KINDS: Kind[] = ['tooltip', 'popover']

/** What the serving display gives to attributes and bare requests. */
export const page: {
  display?: ComponentInternalInstance & { props: { attribute?: string | false } }
} = {}

const declarations = {
  tooltip: /* @__PURE__ */ new WeakMap<Element, Declaration>(),
  popover: /* @__PURE__ */ new WeakMap<Element, Declaration>(),
}

/** Made on first read, so that a trigger which is never used has no reactive state. */
const revisions = /* @__PURE__ */ new WeakMap<Element, ShallowRef<unknown>>()

/** Makes the running effect depend on an element's declarations. */
export function track(element: Element): void {
  if (!revisions.has(element)) revisions.set(element, shallowRef())
  void revisions.get(element)!.value
}

/** Tells whatever has read an element's declarations to read them again. */
export function touch(element: Element): void {
  const revision = revisions.get(element)
  if (revision) revision.value = {}
}

export function declare(kind: Kind, element: Element, declaration: Declaration): void {
  declarations[kind].set(element, declaration)
  touch(element)
}

export function undeclare(kind: Kind, element: Element, declaration: Declaration): void {
  if (declarations[kind].get(element) === declaration) declarations[kind].delete(element)
  touch(element)
}

function fromAttribute(element: Element): Declaration | undefined {
  const name = page.display?.props.attribute
  if (!name || !element.hasAttribute(name)) return
  return {
    read: () => ({
      content: element.getAttribute(name),
      placement: element.getAttribute(`${name}-placement`) as TriggerOptions['placement'],
      html: false,
    }),
  }
}

/** An element's own declaration, else its attribute, else the nearest `selector` that it matches. */
export function declarationOf(kind: Kind, element: Element): Declaration | undefined {
  for (const holder of ancestors(element)) {
    const declaration = declarations[kind].get(holder)
    const selector = declaration?.selector
    if (declaration && (holder === element ? !selector : selector && element.matches(selector))) {
      return declaration
    }
    const attribute = holder === element && kind === 'tooltip' && fromAttribute(element)
    if (attribute) return attribute
  }
}

export function isTrigger(element: Element): boolean {
  return KINDS.some((kind) => declarationOf(kind, element))
}

/** No list of triggers is kept, so this walks the page. */
export function allTriggers(kind: Kind): HTMLElement[] {
  return descendants(document.body).filter((element) => declarationOf(kind, element))
}

/** The trigger that has this id, or whose tip has. */
export function findTrigger(kind: Kind, id: string): HTMLElement | undefined {
  const element = document.getElementById(id)
  if (element && declarationOf(kind, element)) return element
  return allTriggers(kind).find(
    (trigger) => trigger.id === id || declarationOf(kind, trigger)!.read().id === id,
  )
}
