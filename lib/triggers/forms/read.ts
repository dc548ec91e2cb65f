// Turns each form of trigger into one options type. Nothing further in knows an alias or a modifier.
import { isOptions } from '../../options/content'
import { applyModifier } from '../../options/modifiers'
import { ownTriggers } from '../../options/precedence'
import { PROPS, type TriggerProps } from '../../options/props'
import type { Kind, TipOptions, TriggerOptions } from '../../options/types'
import { dependOn } from '../../vue/revisions'
import { sortAttrs } from '../../vue/sortAttrs'
import { warnOfUnknownOptions } from '../../warnings/names'
import { slotContent } from './slots'
import type { Binding, ComponentDeclaration, Declaration } from './types'

function withoutAliases(options: TriggerOptions, modifiers?: object): TipOptions {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- `ownTriggers` reads this alias.
  const { direction, trigger, noninteractive, noFade, ...main } = options
  main.placement ??= direction
  main.triggers = ownTriggers(options, modifiers)
  if (noninteractive != null) main.interactive ??= !noninteractive
  if (noFade != null) main.animation ??= !noFade
  return main
}

function readBinding({ value, arg, modifiers = {} }: Binding): TipOptions {
  if (process.env.NODE_ENV !== 'production') warnOfUnknownOptions('directive', value)
  const options = withoutAliases(isOptions(value) ? value : { content: value }, modifiers)
  if (arg) options.container = arg
  for (const modifier in modifiers) applyModifier(options, modifier)
  return options
}

function readComponent(kind: Kind, component: ComponentDeclaration): TipOptions {
  const { owner, element, selector, switchedOff } = component
  const { attrs, slots } = owner
  dependOn(element)
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- These props are no options.
  const { show, tag, target, selector: _, ...props } = sortAttrs<TriggerProps>(PROPS, attrs)
  const options = withoutAliases(props)
  const body = !slots.content && 'target' in attrs ? 'default' : 'content'
  if (slots[body]) options.content = slotContent(kind, component, body)
  if (slots.title) options.title = slotContent(kind, component, 'title')
  if (selector) {
    options.id = undefined
    options.disabled = switchedOff ?? options.disabled
  }
  return options
}

export function readOptions(kind: Kind, declaration: Declaration): TipOptions {
  return 'owner' in declaration ? readComponent(kind, declaration) : readBinding(declaration)
}
