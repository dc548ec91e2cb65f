import type { Kind } from '../bus/options'
import { isModal } from '../dom/layers'
import { ancestors, parentOf } from '../dom/tree'
import { declarationOf, KINDS } from './declarations'
import { isDisabled } from './disabled'
import { isBlank, optionsOf, type Options } from './options'
import { isTruncated } from './truncated'

export interface Trigger {
  kind: Kind
  target: HTMLElement
  options: Options
  /** It is enabled and has something to show. */
  usable?: boolean
  /** It was reached through its tip. */
  viaTip?: boolean
}

/** Marks an element that counts as inside the open tips, such as a third-party dropdown. */
export const INSIDE = '[data-tipbus-inside]'

/** Whose each tip element is. */
export const tipOwners = /* @__PURE__ */ new WeakMap<
  Element,
  { kind: Kind; target: HTMLElement | null }
>()

/** An element's ancestors as the user sees them: a tip belongs to its trigger. */
export function lineage(element?: Element | null): HTMLElement[] {
  return ancestors(element, (node) => {
    const target = tipOwners.get(node)?.target
    return target && !node.contains(target) ? target : parentOf(node)
  })
}

/**
 * The triggers that an element belongs to, among those that react to one of `names`:
 * the innermost of each kind, and those whose tips the element is in.
 */
export function triggersAt(element: Element | null | undefined, ...names: string[]): Trigger[] {
  const reacts = ({ options }: Trigger): boolean =>
    !!options.declaration && names.some((name) => options.triggers.includes(name))
  const around: Trigger[] = []
  const owners: Trigger[] = []
  // What is in a tip or a modal is not part of the triggers around it in the DOM.
  let enclosed = false

  for (const target of lineage(element)) {
    const owner = tipOwners.get(target)
    if (owner?.target) {
      const { kind, target } = owner
      owners.push({ kind, target, options: optionsOf(kind, target), viaTip: true })
    }
    enclosed ||= !!owner || isModal(target)
    for (const kind of KINDS) {
      if (enclosed || !declarationOf(kind, target)) continue
      const options = optionsOf(kind, target)
      const filled = options.onlyTruncated
        ? isTruncated(target)
        : ![options.content, options.title].every(isBlank)
      around.push({ kind, target, options, usable: filled && !isDisabled(kind, target, options) })
    }
  }

  const innermost = KINDS.flatMap((kind) => {
    const candidates = around.filter((trigger) => trigger.kind === kind && reacts(trigger))
    return candidates.find((trigger) => trigger.usable) ?? candidates.slice(0, 1)
  })
  return [...owners.filter(reacts).reverse(), ...innermost]
}
