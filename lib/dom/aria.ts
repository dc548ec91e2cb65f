// Reads and writes ARIA on an application's own elements, and leaves what their author wrote.
import { writeAttribute } from './attributes'
import { elementNear, matches } from './tree'

export function idsIn(element: Element, attribute: string): string[] {
  return element.getAttribute(attribute)?.match(/\S+/g) ?? []
}

export function referencedBy(element: Element, attribute: string): HTMLElement[] {
  return idsIn(element, attribute).flatMap((id) => elementNear(id, element) ?? [])
}

/** Adds an element to those in a control's attribute, also across a shadow root. Returns its undo. */
export function addReference(control: Element, attribute: string, element: Element): () => void {
  const { id } = element
  const ids = idsIn(control, attribute)
  if (ids.includes(id)) return () => {}
  const authors = control.getAttribute(attribute)
  control.setAttribute(attribute, [...ids, id].join(' '))
  const described = attribute === 'aria-describedby' && control.ariaDescribedByElements
  if (described && !described.includes(element)) {
    control.ariaDescribedByElements = [...described, element]
  }

  const written = control.getAttribute(attribute)
  return () => {
    const others = idsIn(control, attribute).filter((other) => other !== id)
    const isUnchanged = control.getAttribute(attribute) === written
    writeAttribute(control, attribute, isUnchanged ? authors : others.join(' ') || null)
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

/** The text that a screen reader finds in an element, with a space around each block. */
export function spokenTextIn(element: Element): string {
  function textOf(node: Node): string {
    if (!(node instanceof Element)) return node instanceof Text ? node.data : ''
    const { display } = getComputedStyle(node)
    if (display === 'none' || matches(node, '[aria-hidden=true],option')) return ''
    const text = node.getAttribute('aria-label') || node.getAttribute('alt') || textIn(node)
    return display === 'inline' && text ? text : ` ${text} `
  }
  const textIn = (parent: Element): string => [...parent.childNodes].map(textOf).join('')
  return textIn(element).replace(/\s+/g, ' ').trim()
}

function labelTextOf(element: Element): string {
  const isButton = matches(element, 'input[type=button],input[type=submit]')
  const own = element.getAttribute('aria-label') || element.getAttribute(isButton ? 'value' : 'alt')
  return own || spokenTextIn(element)
}

/** Roughly a control's name, without its `title`. No browser tells a script the real one. */
export function nameOf(control: Element): string {
  return labelsOf(control).map(labelTextOf).join(' ').trim()
}
