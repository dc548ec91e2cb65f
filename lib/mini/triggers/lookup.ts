import { ancestors } from '../../dom/tree'
import { isBlank } from '../../options/content'
import { tipTargets } from '../request'
import { declarationOf } from './declarations'
import { resolve } from './resolve'

/** Whether a trigger is enabled and has something to show. */
function canShow(target: HTMLElement): boolean {
  const { disabled, content } = resolve(target).options
  return !disabled && !isBlank(content)
}

/** The triggers that an element belongs to: the innermost, and those whose tips it is in. */
export function triggersAt(element?: Element): HTMLElement[] {
  const found: HTMLElement[] = []
  let isEnclosed = false
  for (const node of ancestors(element)) {
    const owner = tipTargets.get(node)
    const isInnermost: boolean = !isEnclosed && !!declarationOf(node) && canShow(node)
    if (owner) found.push(owner)
    if (isInnermost) found.push(node)
    // What is in a tip or a dialog is not part of the triggers around it in the DOM.
    isEnclosed ||= isInnermost || node.matches('.tipbus-tip,dialog')
  }
  return found
}
