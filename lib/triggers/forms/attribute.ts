import type { Kind, TriggerOptions } from '../../options/types'
import { warnOfUnknownSuffixes } from '../../warnings/attributes'
import { page } from '../page'
import type { Binding } from './types'

export const DEFAULT_ATTRIBUTE = 'data-tooltip'

/** The attribute form stores nothing: it is read from the element each time. */
export function fromAttribute(kind: Kind, element: Element): Binding | undefined {
  const name = kind === 'tooltip' && (page.display?.props.attribute ?? DEFAULT_ATTRIBUTE)
  if (!name || !element.hasAttribute(name)) return
  const read = (suffix: string): string | null => element.getAttribute(name + suffix)
  const value = {
    content: read(''),
    placement: read('-placement'),
    preset: read('-preset'),
    html: false,
  }
  if (process.env.NODE_ENV !== 'production') warnOfUnknownSuffixes(element, name, value)
  // Markup can hold any text. A placement is checked where it is used, and `null` is no value.
  return { value: value as TriggerOptions }
}
