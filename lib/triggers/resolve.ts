// Completes a request: its own options beat the trigger's, the preset, the plugin and the built-in ones.
import type { ShowRequest } from '../bus/events'
import { RESOLVED, type ResolvedRequest, type Sender, type TipRequest } from '../bus/request'
import { apps, pluginOptions } from '../options/apps'
import { merge } from '../options/merge'
import { sourcesOf } from '../options/precedence'
import type { Kind, TipOptions } from '../options/types'
import { warnOfBadOptions, warnOfUnknownOptions } from '../warnings/names'
import { declarationOf } from './declarations'
import { readOptions } from './forms/read'
import { slotContent } from './forms/slots'
import type { Binding, ComponentDeclaration } from './forms/types'
import { page } from './page'
import { isDisabled } from './switches'
import { titleOf, unmuteTitle } from './title'

function parseTriggers(triggers: TipOptions['triggers']): string {
  const names = String(triggers)
    .replace(/[\s,]+/g, ' ')
    .trim()
  if (names.includes('manual')) return 'manual'
  return names === 'blur' ? 'focus' : names
}

function senderOf(target: HTMLElement, component?: ComponentDeclaration): Sender {
  let wasOpen = false
  return {
    hear(notice) {
      const { type } = notice
      if (type === 'enabled' || type === 'disabled')
        component?.tell('disabled', type === 'disabled')
      component?.owner.emit(type, notice)
    },
    settle(open) {
      if (wasOpen) unmuteTitle(target)
      wasOpen = open
      component?.settle(target, open)
    },
    root: component?.selector ? () => component.element : undefined,
  }
}

/** As `resolve`, but deaf to the enable and disable commands. */
export function resolveOptions(
  kind: Kind,
  target: HTMLElement | null,
  overrides: ShowRequest = {},
): ResolvedRequest {
  const declaration = target ? declarationOf(kind, target) : undefined
  const component = declaration && 'owner' in declaration ? declaration : undefined
  const owner = component?.owner ?? (declaration as Binding | undefined)?.instance?.$
  const plugin = pluginOptions.get((owner ?? page.display)?.appContext.app ?? [...apps][0])

  const declared = declaration ? [{ title: titleOf(target!) }, readOptions(kind, declaration)] : []
  const sources = sourcesOf(kind, merge(kind, ...declared, overrides), plugin)
  const [, defaults, preset, own] = sources
  const merged = merge(kind, ...sources)
  if (process.env.NODE_ENV !== 'production') warnOfBadOptions(merged, plugin)

  const triggers = parseTriggers(merged.triggers)
  return {
    target,
    options: {
      interactive: true,
      animation: true,
      arrow: true,
      persistent: triggers === 'manual',
      ...merged,
      triggers,
      delay: own.delay ?? preset?.delay,
    },
    overrides,
    hoverDelay: defaults?.delay,
    sanitize: plugin?.sanitize,
    owner,
    controlled: component?.show,
    slotNamed: (name) => component?.owner.slots[name] && slotContent(kind, component, name),
    sender: declaration && senderOf(target!, component),
  }
}

export function resolve(
  kind: Kind,
  target: HTMLElement | null,
  { [RESOLVED]: sent, ...request }: TipRequest = {},
): ResolvedRequest {
  // What an application has changed in a trigger's request.
  const changes = Object.fromEntries(
    Object.entries(request).filter(
      ([name, value]) => !sent || value !== sent.options[name as 'id'],
    ),
  )
  if (process.env.NODE_ENV !== 'production') warnOfUnknownOptions('request', changes)

  // A request that was made for another target is whole, and this one's trigger has no say in it.
  const isBorrowed = sent && sent.target !== target
  const trigger = isBorrowed ? null : target
  const resolved = resolveOptions(kind, trigger, isBorrowed ? request : changes)
  const { options, overrides } = resolved
  options.disabled = isDisabled(kind, trigger, !!options.disabled)
  return isBorrowed
    ? { ...sent, options, overrides, controlled: false, sender: undefined }
    : resolved
}
