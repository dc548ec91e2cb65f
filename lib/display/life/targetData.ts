// What a target shows to the user.
import { tipElements } from '../../bus/request'

/** A node and all that is in it, but for a tip that is drawn there. */
function nodesIn(node: Node): Node[] {
  return tipElements.has(node as Element) ? [] : [node, ...[...node.childNodes].flatMap(nodesIn)]
}

export function textOf(element: Element): string {
  return nodesIn(element)
    .map((node) => (node instanceof Text ? node.data : ''))
    .join('')
    .trim()
}

/** A string that changes when a target comes to show other data. */
export function dataOf(target: HTMLElement): string {
  // An icon says nothing, so its row's text is used.
  const text = textOf(target) || textOf(target.closest('tr,li,[role=row]') ?? target)
  const addresses = (nodesIn(target) as Partial<HTMLAnchorElement & HTMLImageElement>[]).flatMap(
    ({ href, src }) => href ?? src ?? [],
  )
  // A `title` serves as the label only while it is hovered, which is no change of data.
  const label = !target.hasAttribute('title') && target.getAttribute('aria-label')
  return JSON.stringify([text, label, target.id, target.dataset, addresses])
}
