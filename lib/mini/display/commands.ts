// Finds the tips that a command is about.
import type { HideRequest } from '../../bus/events'
import { receive } from '../../bus/receive'
import { asRequest } from '../../bus/request'
import { elementOf } from '../../dom/tree'
import { toRect } from '../../geometry/rect'
import { warnOfBadRequest } from '../../warnings/badInput'
import type { Find, Resolve } from '../request'
import type { ShowRequest } from '../types'
import { warnOfBadCommand, warnOfHidingUnknownId } from '../warnings'
import { createTip } from './createTip'
import { isOpen, liveTips, type Tip } from './tips'

/** By target, else by id, else all. A rect with no id means the tip that has no id either. */
function tipsFor({ id, target, rect }: ShowRequest): Tip[] {
  return liveTips().filter((tip) => {
    if (target) return tip.target === elementOf(target)
    if (rect) return !tip.target && tip.options.value.id === id
    return id ? [tip.options.value.id, tip.target?.id, tip.id].includes(id) : target !== null
  })
}

/** Returns the undos. */
export function receiveCommands(find: Find, resolve: Resolve): (() => void)[] {
  const show = (payload?: string | ShowRequest): void => {
    if (process.env.NODE_ENV !== 'production') warnOfBadCommand(payload)
    const request = asRequest(payload)
    const { id, rect } = request
    const byIdAlone = id && !request.target && !rect
    const [tip] = tipsFor(request)
    const target = elementOf(byIdAlone ? find(id) : request.target)
    const hasPlace = target || (byIdAlone ? tip : rect && toRect(rect))
    if (hasPlace) (tip ?? createTip(resolve, target, byIdAlone ? undefined : id)).show(request)
    else if (process.env.NODE_ENV !== 'production' && payload) warnOfBadRequest('tooltip', request)
  }

  const hide = (payload?: string | HideRequest): void => {
    if (process.env.NODE_ENV !== 'production') warnOfHidingUnknownId(find, payload)
    const request = asRequest(payload)
    for (const tip of tipsFor(request)) tip.hide(request)
  }

  const toggle = (payload: string | ShowRequest): void => {
    if (tipsFor(asRequest(payload)).some(isOpen)) hide(payload)
    else show(payload)
  }

  return [
    receive('show::tooltip', show as never),
    receive('toggle::tooltip', toggle as never),
    receive('hide::tooltip', hide),
    receive('hide::all', hide),
  ]
}
