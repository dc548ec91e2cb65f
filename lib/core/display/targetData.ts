// What a target shows to the user.
import { onScopeDispose } from 'vue'
import { ancestors, closest, contains, EVERY_MUTATION } from '../../dom/tree'
import { tipElements } from '../page'

export const ROW = 'tr,li,[role=row]'

export const rowOf = (target: HTMLElement): HTMLElement => closest(target, ROW) ?? target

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
  const text = textOf(target) || textOf(rowOf(target))
  const addresses = (nodesIn(target) as Partial<HTMLAnchorElement & HTMLImageElement>[]).flatMap(
    ({ href, src }) => href ?? src ?? [],
  )
  // A `title` serves as the label only while it is hovered, which is no change of data.
  const label = !target.hasAttribute('title') && target.getAttribute('aria-label')
  return JSON.stringify([text, label, target.id, target.dataset, addresses])
}

/** Reports the changes in an element that no tip has made, until the current scope ends. */
export function observeData(root: Element, changed: (record: MutationRecord) => void): void {
  const isTipsOwn = ({ attributeName, target }: MutationRecord): boolean =>
    /^aria-(describedby|controls|expanded|haspopup)$/.test(attributeName ?? '') ||
    ancestors(target as Element).some((box) => tipElements.has(box) && !contains(box, root))
  const observer = new MutationObserver((records) => {
    for (const record of records) if (!isTipsOwn(record)) changed(record)
  })
  observer.observe(root, EVERY_MUTATION)
  onScopeDispose(() => observer.disconnect())
}
