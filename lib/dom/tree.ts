// Walks of the rendered tree. They all cross open shadow roots.

export const EVERY_MUTATION: MutationObserverInit = {
  attributes: true,
  characterData: true,
  childList: true,
  subtree: true,
}

/** A form's own `matches` and `closest` are hidden by a field that has such a `name`. */
export function matches(element: Element | null | undefined, selector: string): boolean {
  return !!element && Element.prototype.matches.call(element, selector)
}

export function closest(element: Element | null | undefined, selector: string): HTMLElement | null {
  return (element ? Element.prototype.closest.call(element, selector) : null) as HTMLElement | null
}

export function parentOf(element: Element): HTMLElement | null {
  const host = (element.parentNode as ShadowRoot | null)?.host
  return (element.assignedSlot ?? element.parentElement ?? host ?? null) as HTMLElement | null
}

/** The element itself, then what contains it, from the inside out. */
export function ancestors(element?: Element | null, up = parentOf): HTMLElement[] {
  const path: HTMLElement[] = []
  for (; element; element = up(element)) path.push(element as HTMLElement)
  return path
}

/** The element itself, then what it contains, in the order in which they are drawn. */
export function descendants(root: Element, found: HTMLElement[] = []): HTMLElement[] {
  found.push(root as HTMLElement)
  const slotted = (root as Partial<HTMLSlotElement>).assignedElements?.() ?? []
  for (const child of slotted) descendants(child, found)
  let child = slotted.length ? null : (root.shadowRoot ?? root).firstElementChild
  for (; child; child = child.nextElementSibling) descendants(child, found)
  return found
}

export function contains(parent?: Element | null, child?: Element | null): boolean {
  return ancestors(child).includes(parent as HTMLElement)
}

/** The element that an event happened on. */
export function sourceOf(event: Event): HTMLElement | undefined {
  return event.composedPath().find((node) => node instanceof Element) as HTMLElement | undefined
}

/** Resolves an element, a component or an id. */
export function elementOf(ref: unknown): HTMLElement | null {
  if (typeof ref === 'string') return document.getElementById(ref.replace(/^#/, ''))
  const node = ref instanceof Node ? ref : (ref as { $el?: Node } | null)?.$el
  // The `$el` of a component with several roots is the empty text before the first.
  if (node instanceof Text) return node.nextElementSibling as HTMLElement | null
  return node instanceof Element ? (node as HTMLElement) : null
}

/** As `elementOf`, but an id is first looked up in the shadow root that `near` may be in. */
export function elementNear(ref: unknown, near?: Node | null): HTMLElement | null {
  const root = near?.getRootNode()
  const isLocal = typeof ref === 'string' && root instanceof ShadowRoot
  return (isLocal && root.getElementById(ref.replace(/^#/, ''))) || elementOf(ref)
}

/** The shadow root that an element is in, else `body`. */
export function rootOf(element: Element): ParentNode {
  const root = element.getRootNode()
  return root instanceof ShadowRoot ? root : document.body
}
