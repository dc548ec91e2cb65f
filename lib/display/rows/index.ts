// What `getItem` and `loadData` do: they tie a tip to one row of a list, whatever its element shows later.
import { onScopeDispose, shallowReactive } from 'vue'
import { bus } from '../../bus/bus'
import type { ResolvedRequest, SlotContext } from '../../bus/request'
import { hasFocus } from '../../dom/focus'
import { isRendered } from '../../dom/rendered'
import { boxOf } from '../../geometry/measure'
import type { Cause } from '../../options/types'
import { revise } from '../../vue/revisions'
import { usersHolds } from '../life/holds'
import { observeData } from '../life/targetData'
import { hideRequestFor, type Concern, type Tip } from '../tips'
import { loadRowData, withStandIns, type Loading } from './loadData'
import { withRow } from './row'
import { warnOfReusedTarget } from './warnings'

export function rows(tip: Tip): Concern {
  const { kind, target } = tip
  const loading = shallowReactive<Loading>({})
  let hasListChanged = false
  let hasLostRow = false

  const hasDraft = (): boolean => !!(tip.view.typedIn && tip.resolved.row)

  const close = (): void => bus.emit(`hide::${kind}`, hideRequestFor(tip))

  const slotContext: SlotContext = {
    props: () => ({ ...loading, item: tip.resolved.row?.item, close }),
    isFinal: () => !!tip.resolved.isFinal,
    hasDraft,
  }

  function refine(latest: ResolvedRequest, previous?: ResolvedRequest): ResolvedRequest {
    if (previous?.isFinal) return previous
    const isAboutRow = latest.options.getItem || latest.options.loadData || previous?.row
    // A pointer that only passes reads no row.
    if (!isAboutRow || !tip.isLoaded) return latest
    const request = tip.anchor === target && withRow(latest, previous?.row)
    // The request stays as it was, so that nothing of the next row can reach the tip.
    if (!request) return { ...(previous ?? latest), isFinal: true }
    return { ...request, options: withStandIns(request, loading), slotContext }
  }

  function load(): void {
    const { options, sender } = tip
    // `getItem` may read anything in the list, such as an attribute of the cell's row.
    const list = options.getItem && sender?.root?.()
    if (list) observeData(list, (record) => (hasListChanged ||= record.attributeName !== 'style'))
    if (options.loadData) loadRowData(tip, loading)
    onScopeDispose(() => hasLostRow && tip.anchor?.isConnected && askForNextRow())
    if (process.env.NODE_ENV !== 'production') warnOfReusedTarget(tip)
  }

  function update(): void {
    if (hasListChanged) revise(target)
    hasListChanged = false
    const { row, isFinal } = tip.resolved
    // A row that is hidden is gone for the user, but one that is still to be shown is not.
    hasLostRow = isFinal || !!(row && target && tip.view.element && !isRendered(boxOf(target)))
    if (hasLostRow && tip.anchor && hasDraft()) detach()
  }

  /** For the sake of what the user has typed, the tip lets go of its element and stays where it is. */
  function detach(): void {
    tip.anchor = null
    tip.view.aria?.unlink()
    tip.send('release')
  }

  function askForNextRow(): void {
    // A pointer on the tip holds it too, but is not on the new row.
    const isStillHeld = (cause: Cause): boolean =>
      cause === 'hover' ? !tip.view.isHovered : cause === 'focus' && hasFocus(target)
    for (const trigger of usersHolds(tip.life).filter(isStillHeld)) {
      bus.emit(`show::${kind}`, { target, trigger })
    }
  }

  function isGone(): boolean {
    const root = tip.sender?.root
    return tip.anchor ? hasLostRow : !!root && !root()?.isConnected
  }

  return { refine, load, update, isGone, hasDraft }
}
