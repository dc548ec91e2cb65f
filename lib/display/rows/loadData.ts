// Runs `loadData`, and keeps slots and content functions back until its data has come.
import { onScopeDispose, watch } from 'vue'
import type { Options, ResolvedRequest } from '../../bus/request'
import type { Tip } from '../tips'
import { lacksRow } from './row'

/** Slots get these as props. */
export interface Loading {
  /** Absent without `loadData`, and once its data has come. */
  status?: 'loading' | 'error'
  data?: unknown
  error?: unknown
  retry?(): void
}

/**
 * Starts as soon as there is a row, and its trigger's own content is wanted.
 * Call it in the tip's scope, whose end aborts it.
 */
export function loadRowData(tip: Pick<Tip, 'resolved' | 'parts'>, loading: Loading): void {
  const controller = new AbortController()
  const { signal } = controller

  async function load(): Promise<void> {
    const { target, options, row } = tip.resolved
    if (!target) return
    loading.status = 'loading'
    tip.parts.loading++
    try {
      loading.data = await options.loadData?.({ target: target, item: row?.item, signal })
      loading.status = undefined
    } catch (error) {
      if (!signal.aborted && !tip.resolved.slotNamed?.('error')) console.error(error)
      loading.error = error
      loading.status = 'error'
    }
    tip.parts.loading--
  }

  loading.status = 'loading'
  loading.retry = () => loading.status === 'error' && load()
  onScopeDispose(() => controller.abort())
  const isWanted = (): boolean => !lacksRow(tip.resolved) && !tip.resolved.standsAlone
  if (isWanted()) load()
  else watch(isWanted, load, { once: true, flush: 'post' })
}

/** A request's options, with what there is to show for now as their title and content. */
export function withStandIns(request: ResolvedRequest, { status }: Loading): Options {
  const options = { ...request.options }
  if (lacksRow(request)) return { ...options, title: null, content: null, onlyTruncated: false }
  if (!status) return options
  const { standsAlone, overrides } = request
  const slot = !standsAlone && request.slotNamed?.(status)
  let standIn = slot || (!standsAlone && status === 'loading' && options.loadingContent)
  if (slot) options.content = slot
  for (const part of ['content', 'title'] as const) {
    const isCodesOwn = standsAlone && Object.values(overrides).includes(options[part])
    if (typeof options[part] !== 'function' || isCodesOwn) continue
    options[part] = standIn
    standIn = null
  }
  return options
}
