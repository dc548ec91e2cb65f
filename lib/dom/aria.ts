// Reads and writes ARIA on an application's own elements, and leaves what their author wrote.
import { writeAttribute } from './attributes'
import { elementOf } from './tree'

export function idsIn(element: Element, attribute: string): string[] {
  return element.getAttribute(attribute)?.match(/\S+/g) ?? []
}

export function referencedBy(element: Element, attribute: string): HTMLElement[] {
  return idsIn(element, attribute).flatMap((id) => elementOf(id, element) ?? [])
}

/** Adds an element to those that a control's attribute refers to. Returns its undo. */
export function addReference(control: Element, attribute: string, element: Element): () => void {
  const { id } = element
  const authors = control.getAttribute(attribute)
  if (idsIn(control, attribute).includes(id)) return () => {}
  control.setAttribute(attribute, authors ? `${authors} ${id}` : id)

  // An id does not reach out of a shadow root, but a reference to the element does.
  const described = attribute === 'aria-describedby' && control.ariaDescribedByElements
  if (described && !described.includes(element)) {
    control.ariaDescribedByElements = [...described, element]
  }

  const written = control.getAttribute(attribute)
  return () => {
    const isAsWritten = control.getAttribute(attribute) === written
    const others = idsIn(control, attribute).filter((other) => other !== id)
    writeAttribute(control, attribute, isAsWritten ? authors : others.join(' ') || null)
  }
}

/** The elements that a control's name comes from, which may be the control itself. */
export function labelsOf(control: Element): Element[] {
  const { labels } = control as HTMLInputElement
  const native = labels && !control.hasAttribute('aria-label') ? [...labels] : []
  return (
    [referencedBy(control, 'aria-labelledby'), native].find(({ length }) => length) ?? [control]
  )
}

function spokenTextOf(element: Element): string {
  const isButton = element.matches('input[type=button],input[type=submit]')
  const own = element.getAttribute('aria-label') || element.getAttribute(isButton ? 'value' : 'alt')
  const isSpoken = (child: Element): boolean =>
    !child.matches('[aria-hidden=true],option') && getComputedStyle(child).display !== 'none'
  const spoken = (node: Node): string => {
    if (node instanceof Text) return node.data
    return node instanceof Element && isSpoken(node) ? spokenTextOf(node) : ''
  }
  return own || [...element.childNodes].map(spoken).join('')
}

/** Roughly a control's name, without its `title`. No browser tells a script the real one. */
export function nameOf(control: Element): string {
  return labelsOf(control).map(spokenTextOf).join(' ').trim()
}
