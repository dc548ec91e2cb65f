// Completes a request: its own options beat the trigger's, the plugin's and the built-in ones.
import type { ShowRequest } from '../../bus/events'
import { standsAlone } from '../../common/lending'
import { isTruncated } from '../../dom/truncated'
import { pluginOptions } from '../../options/apps'
import { isBlank } from '../../options/content'
import { merge } from '../../options/merge'
import type { TipOptions } from '../../options/types'
import { dependOn } from '../../vue/revisions'
import { displays } from '../page'
import type { ResolvedRequest } from '../request'
import { declarationOf } from './declarations'

const BUILT_IN: TipOptions = { placement: 'top', animation: true, interactive: true, arrow: true }

export function resolve(target: HTMLElement | null, request: ShowRequest = {}): ResolvedRequest {
  dependOn(target)
  const sender = declarationOf(target)
  const owner = sender?.owner ?? displays[0]
  const defaults = pluginOptions.get(owner.appContext.app)?.tooltip

  const { direction, ...declared } = sender?.read() ?? {}
  const own = merge('tooltip', { placement: direction }, declared, request)
  const options = { ...merge('tooltip', BUILT_IN, defaults, own), delay: own.delay }
  if (options.onlyTruncated && target && !standsAlone(request)) {
    const content = isBlank(options.content) ? target.textContent.trim() : options.content
    options.content = isTruncated(target) && content
  }
  return { options, hoverDelay: defaults?.delay, sender }
}
