// What is wrong with a command, or with a tip that is about to be drawn.
import { isVNode } from 'vue'
import type { ShowRequest } from '../../bus/events'
import { asRequest } from '../../bus/request'
import { warnOfBadContent, warnOfUnknownPlacement } from '../../warnings/badInput'
import { warnOfBadShow } from '../../warnings/commands'
import { warnOfBadOptions as warnOfBadValues } from '../../warnings/names'
import { warnOfBadOptions, warnOfMainOnly, warnOfMainOnlyContent } from './mainOnly'

export function warnOfBadCommand(
  payload?: string | ShowRequest,
  match?: { request: ShowRequest },
): void {
  if (payload === undefined) return warnOfMainOnly('"show::tooltip" for every trigger at once')
  const request = asRequest(payload)
  warnOfBadShow('tooltip', request, match)
  // A trigger has been warned of its own options.
  if (!request.trigger) warnOfBadOptions('request', request)
}

export function warnOfBadTip(options: ShowRequest, body: unknown): void {
  const { placement, offset, distance, delay, animation, arrow } = options
  if (typeof placement === 'string') warnOfUnknownPlacement(placement)
  warnOfBadValues({ offset, distance, delay, animation, arrow, triggers: '' })
  warnOfMainOnlyContent(body)
  if (!isVNode(body)) warnOfBadContent('content', Object.prototype.toString.call(body))
}
