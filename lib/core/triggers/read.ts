// Turns each form of trigger into one type of options. Nothing further in knows an alias or a modifier.
import { isOptions } from '../../options/content'
import { PLACEMENT } from '../../options/defaults'
import type { Kind, Placement, TipOptions, TriggerOptions } from '../../options/types'
import { dependOn } from '../../vue/revisions'
import { warnOfUnknownOptions } from '../../warnings/names'
import { page } from '../page'
import { slotContent } from './slots'
import type { Binding, ComponentTrigger, Declaration } from './types'

function readBinding({ value }: Binding, modifiers: string[]): TriggerOptions {
  if (process.env.NODE_ENV !== 'production') warnOfUnknownOptions('directive', value)
  const options: TriggerOptions = isOptions(value) ? { ...value } : { content: value }
  for (const name of modifiers) {
    if (PLACEMENT.test(name)) options.placement = name as Placement
    if (name === 'truncated') options.onlyTruncated = true
    if (name === 'tap' || name === 'persistent') options[name] = true
  }
  return options
}

function readComponent(trigger: ComponentTrigger): TriggerOptions {
  dependOn(trigger.element)
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- These props are no options.
  const { show, tag, target, selector, ...options } = trigger.props
  // A selector's rows cannot share one id.
  if (selector) options.id = undefined
  options.content = slotContent(trigger, 'content') ?? options.content
  options.title = slotContent(trigger, 'title') ?? options.title
  return options
}

export function readOptions(kind: Kind, target: HTMLElement, declaration: Declaration): TipOptions {
  const written = Object.keys((declaration as Binding).modifiers ?? {})
  const modifiers = written.map((name) => name.toLowerCase())
  const options = declaration.owner
    ? readComponent(declaration)
    : readBinding(declaration, modifiers)
  options.placement ??= options.direction
  delete options.direction
  for (const { read } of page.features) read?.(options, { kind, target, declaration, modifiers })
  return options
}
