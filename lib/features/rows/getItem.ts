// Asks `getItem` which row a target shows.
import { toRaw } from 'vue'
import type { ResolvedRequest, Row } from '../../bus/request'
import { guard } from '../../dom/guard'
import { warnOnce } from '../../warnings/warn'

function readRow({ target, options: { getItem, getItemKey } }: ResolvedRequest): Row | undefined {
  if (!getItem || !target?.isConnected) return
  return guard(() => {
    const item = getItem(target)
    if (item == null) return
    const key = getItemKey ? getItemKey(item) : ((item as { id?: unknown }).id ?? item)
    return { item, key: toRaw(key) }
  })
}

/** Adds the row that the target shows now. Returns nothing if that is no longer the row `before`. */
export function withRow(request: ResolvedRequest, before?: Row): ResolvedRequest | undefined {
  const row = readRow(request)
  const isSameRow = (other?: Row): boolean => !!row && Object.is(row.key, other?.key)
  if (before && !isSameRow(before)) {
    // A key that is new at every call says nothing about the row.
    const isUnstable = row && !isSameRow(readRow(request))
    if (!isUnstable) return
    if (process.env.NODE_ENV !== 'production') {
      warnOnce(
        'getItem gives a new key at every call, so a change of row cannot be seen. ' +
          'Give the item an id, or pass getItemKey.',
      )
    }
  }
  return { ...request, row }
}

/** Whether `getItem` has said that there is to be no tip. */
export function lacksRow({ options, row, standsAlone }: ResolvedRequest): boolean {
  return !!options.getItem && !row && !standsAlone
}
