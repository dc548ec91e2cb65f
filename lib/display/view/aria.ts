// Ties a tip to the control of its trigger, for assistive technology.
import { controlOf } from '../../common/control'
import { addReference, idsIn, labelsOf, nameOf } from '../../dom/aria'
import { setExpanded } from '../../dom/expanded'
import { activeElement, FIELD, hasFocus } from '../../dom/focus'
import { tabStops } from '../../dom/tabStops'
import { contains } from '../../dom/tree'
import type { Kind } from '../../options/types'

export interface TriggerAria {
  /** The element that takes focus for the trigger. */
  control(): HTMLElement
  /** Repeating it follows focus, and puts back what a re-render overwrote. */
  link(element: Element): void
  unlink(): void
}

function firstStop(target: HTMLElement): HTMLElement | null {
  return tabStops(target)[0] ?? target.querySelector(':disabled')
}

/** A popover describes its control by its parts, as the dialog itself would give only its name. */
function referencesTo(kind: Kind, element: Element): [attribute: string, element: Element][] {
  if (kind === 'tooltip') return [['aria-describedby', element]]
  const parts = [...element.children].filter(({ id }) => id)
  return [
    ['aria-controls', element],
    ...parts.map((part): [string, Element] => ['aria-describedby', part]),
  ]
}

export function createTriggerAria(kind: Kind, target: HTMLElement): TriggerAria {
  let current: HTMLElement | undefined
  let undos: (() => void)[] = []
  /** Which ids the control listed after the last link. */
  let linked: string | undefined

  const control = (): HTMLElement => (current ??= controlOf(target, firstStop))

  function unlink(): void {
    for (const undo of undos.splice(0).reverse()) undo()
    if (linked && kind === 'popover') setExpanded(control(), false)
    linked = undefined
  }

  function link(element: Element): void {
    const focusMoved = activeElement() !== control() && hasFocus(target) && !hasFocus(element)
    if (focusMoved || !contains(target, control())) {
      unlink()
      current = undefined
    }
    const references = referencesTo(kind, element)
    const listed = (): string =>
      references.map(([name, { id }]) => id + idsIn(control(), name).includes(id)).join()
    if (linked === listed()) return

    unlink()
    undos = references.map((reference) => addReference(control(), ...reference))
    if (kind === 'popover') setExpanded(control(), true)
    linked = listed()
  }

  return { control, link, unlink }
}

/** A popover is named by its title, else after its control, else by its content. */
export function dialogAria(
  titleId: string | false,
  contentId: string | false,
  control?: HTMLElement | null,
): Record<string, unknown> {
  const described = { 'aria-describedby': contentId || undefined }
  if (titleId) return { ...described, 'aria-labelledby': titleId }
  const label = control && (nameOf(control) || control.title)
  if (!label) return { 'aria-labelledby': contentId }
  // A browser that knows the property computes the name itself, and the label is for the others.
  // It would add a field's value.
  const labels = control.matches(FIELD) ? null : labelsOf(control)
  return { ...described, 'aria-label': label, '.ariaLabelledByElements': labels }
}
