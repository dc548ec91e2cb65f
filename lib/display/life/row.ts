// What `getItem` and `loadData` do: they tie a tip to one row of a list, whatever its element shows later.
import { onScopeDispose, shallowReactive, toRaw, watch } from 'vue'
import type { RowOptions } from '../../bus/options'
import type { ResolvedRequest, Row } from '../../bus/request'
import { guard } from '../../bus/warn'
import { warnOfUnstableKey } from '../warnings'

function readRow(target: HTMLElement | null, { getItem, getItemKey }: RowOptions): Row | undefined {
  if (!getItem || !target?.isConnected) return
  return guard(() => {
    const item = getItem(target)
    if (item == null) return
    const key = getItemKey ? getItemKey(item) : ((item as { id?: unknown }).id ?? item)
    return { item, key: toRaw(key) }
  })
}

/** Keeps a request as it was when its target last showed its row. */
export function keepRow(request: ResolvedRequest): ResolvedRequest {
  return { ...request, row: { ...request.row!, isOutdated: true } }
}

/** Adds the row that the target shows now, unless that is no longer the row of `previous`. */
export function withRow(latest: ResolvedRequest, previous?: ResolvedRequest): ResolvedRequest {
  const { target, options } = latest
  const row = readRow(target, options)
  const isSameRow = (other?: Row): boolean => !!row && Object.is(row.key, other?.key)
  if (!previous?.row || isSameRow(previous.row)) return { ...latest, row }

  // A key that is new at every call says nothing about the row.
  const isUnstable = row && !isSameRow(readRow(target, options))
  if (process.env.NODE_ENV !== 'production' && isUnstable) warnOfUnstableKey()
  return isUnstable ? { ...latest, row } : keepRow(previous)
}

/** Whether `getItem` has said that there is to be no tip. */
export function lacksRow({ options, row }: ResolvedRequest): boolean {
  return !!options.getItem && !row
}

/** How far `loadData` has come. An effect can depend on it. */
export interface Loading {
  /** While it runs. */
  promise?: Promise<undefined>
  data?: unknown
  /** The data has come, so slots and content functions may run. */
  isReady?: boolean
}

/** Runs `loadData` as soon as there is a row. Call it in the tip's scope, whose end aborts it. */
export function loadRowData(request: () => ResolvedRequest): Loading {
  const loading = shallowReactive<Loading>({})
  const controller = new AbortController()
  const { signal } = controller

  async function load({ target, options, row }: ResolvedRequest): Promise<undefined> {
    try {
      loading.data = await options.loadData!({ target: target!, item: row?.item, signal })
      loading.isReady = true
    } catch (error) {
      if (!signal.aborted) console.error(error)
    }
  }

  function start(): void {
    loading.promise = load(request()).finally(() => (loading.promise = undefined))
  }

  onScopeDispose(() => controller.abort())
  if (lacksRow(request())) watch(() => request().row, start, { once: true, flush: 'post' })
  else start()
  return loading
}
