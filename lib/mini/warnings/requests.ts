// What is wrong with a command, or with a tip that is about to be drawn.
import { isVNode } from 'vue'
import type { HideRequest } from '../../bus/events'
import { asRequest } from '../../bus/request'
import {
  warnOfBadContent,
  warnOfBadDuration,
  warnOfUnknownPlacement,
} from '../../warnings/badInput'
import { warnOfBadOptions as warnOfBadValues } from '../../warnings/names'
import { warnOfUnknownId } from '../../warnings/warn'
import type { Find } from '../request'
import type { ShowRequest } from '../types'
import { warnOfBadOptions, warnOfMainOnly, warnOfMainOnlyContent } from './mainOnly'

/** Ids that requests have given. Hiding such a tip after it has closed is no mistake. */
const givenIds = /* @__PURE__ */ new Set<unknown>()

export function warnOfBadCommand(payload?: string | ShowRequest): void {
  if (payload === undefined) return warnOfMainOnly('"show::tooltip" for every trigger at once')
  const request = asRequest(payload)
  if (request.target || request.rect) givenIds.add(request.id)
  warnOfBadDuration(request)
  // A trigger has been warned of its own options.
  if (!request.trigger) warnOfBadOptions('request', request)
}

export function warnOfHidingUnknownId(find: Find, payload?: string | HideRequest): void {
  const { id, target } = asRequest(payload)
  if (!id || target) return
  const isKnown = givenIds.has(id) || /^tipbus-/.test(id) || find(id)
  if (!isKnown) warnOfUnknownId('hide', 'tooltip', id)
}

export function warnOfBadTip(options: ShowRequest, body: unknown): void {
  const { placement, offset, distance, delay, animation, arrow } = options
  if (typeof placement === 'string') warnOfUnknownPlacement(placement)
  warnOfBadValues({ offset, distance, delay, animation, arrow, triggers: '' })
  warnOfMainOnlyContent(body)
  if (!isVNode(body)) warnOfBadContent('content', Object.prototype.toString.call(body))
}
