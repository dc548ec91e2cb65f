// Keeps a tip's title and body in step with its options: runs functions, awaits promises.
import { computed, h, isVNode, onScopeDispose, Text, watch } from 'vue'
import { warnOfBadContent } from '../../bus/badInput'
import type { Content, ContentFunction, Drawable, Kind } from '../../bus/options'
import {
  isBlank,
  tipElements,
  type ResolvedRequest,
  type SlotContent,
  type SlotContext,
} from '../../bus/request'
import { guard } from '../../bus/warn'
import { revise } from '../../dom/revisions'
import { ancestors, contains } from '../../dom/tree'
import { isTruncated } from '../../dom/truncated'
import type { Part, Parts } from '../view/parts'
import { lacksRow, loadRowData, type Loading } from './row'
import { dataOf, textOf } from './targetData'

export interface ContentInputs extends Pick<SlotContext, 'keepsRow' | 'hideRequest'> {
  target: HTMLElement | null
  request(): ResolvedRequest
  isDrawn(): boolean
  isClosing(): boolean
}

type Value = Drawable | Promise<Drawable>

/** A content function's promise. It is kept for as long as the function and the data are the same. */
interface Call {
  promise: Promise<Drawable>
  about: string
  controller?: AbortController
}

function isPromise(value: unknown): value is Promise<Drawable> {
  return !!(value as Promise<unknown> | null)?.then
}

function optionFor(part: Part, target: HTMLElement | null, request: ResolvedRequest): Content {
  const { options } = request
  if (lacksRow(request)) return
  if (!options.onlyTruncated || !target) return options[part]
  if (!isTruncated(target)) return
  const bare = part === 'content' && isBlank(options.content) && isBlank(options.title)
  // As a node, so that the `html` option cannot make markup of the page's text.
  return bare ? h(Text, textOf(target)) : options[part]
}

function watchPart(part: Part, parts: Parts, loading: Loading, inputs: ContentInputs): void {
  const { target, request, isDrawn, isClosing } = inputs
  const option = computed(() => optionFor(part, target, request()))
  // A list may reuse the element for another row, which a function then has to be asked about.
  const data = computed(() => request() && target && dataOf(target))
  const prefetch = computed(() => request().options.prefetch)
  const isOutdated = computed(() => request().row?.isOutdated)
  const slotContext: SlotContext = { ...inputs, row: () => request().row, data: () => loading.data }
  let call: Call | undefined

  function dropCall(): void {
    call?.controller?.abort()
    call = undefined
  }

  function run(content: ContentFunction): Value {
    // Each render makes an inline function anew. Its text shows that it is the same one.
    const about = String(content) + data.value
    if (call?.about === about) return call.promise
    dropCall()
    const controller = prefetch.value ? new AbortController() : undefined
    const extra = controller ? [{ signal: controller.signal }] : []
    const result = guard(() => content(target!, ...extra))
    if (isPromise(result)) call = { promise: result, about, controller }
    return result
  }

  function evaluate(previous?: Value): Value {
    if (isOutdated.value) return previous
    const content = option.value as Content | SlotContent
    if (typeof content !== 'function') {
      dropCall()
      return content
    }
    if (!loading.isReady) return loading.promise
    // The data that a function reads may have gone with its target.
    if (target?.isConnected === false && isDrawn()) return previous
    return 'isSlot' in content ? content(target!, slotContext) : run(content)
  }

  function draw(value: Drawable): void {
    if (isClosing()) return
    const isNode = isVNode(value) || value instanceof Node
    parts[part] = isNode || isBlank(value) ? value : guard(() => String(value))
    if (process.env.NODE_ENV !== 'production') warnOfBadContent(part, parts[part])
  }

  onScopeDispose(dropCall)
  watch(
    computed<Value>(evaluate),
    async (value, _, onCleanup) => {
      if (!isPromise(value)) return draw(value)
      const signal = call?.controller?.signal
      let pending = true
      const settle = (result?: Drawable): void => {
        if (!pending) return
        pending = false
        parts.loading--
        draw(result)
      }
      onCleanup(settle)
      // A popover that waits for both parts says so once.
      if (!parts.loading++) draw(request().options.loadingContent)
      try {
        settle(await value)
      } catch (error) {
        if (!signal?.aborted) console.error(error)
        settle()
      }
    },
    // A trigger's content must wait for its component, which the same update may unmount.
    { immediate: true, flush: request().sender ? 'post' : 'pre' },
  )
}

/** What a target shows can be the content, and a virtual list changes it under the tip. */
function observeTarget(target: Element, root: Element): void {
  const isTipsOwn = ({ attributeName, target: node }: MutationRecord): boolean =>
    /^aria-(describedby|controls)$/.test(attributeName!) ||
    ancestors(node as Element).some((box) => tipElements.has(box) && !contains(box, root))
  const observer = new MutationObserver((records) => records.every(isTipsOwn) || revise(target))
  observer.observe(root, {
    attributes: true,
    characterData: true,
    childList: true,
    subtree: true,
  })
  onScopeDispose(() => observer.disconnect())
}

/** Call it once, in the tip's scope. */
export function loadParts(kind: Kind, parts: Parts, inputs: ContentInputs): void {
  const { target, request } = inputs
  if (target) {
    const { options, sender } = request()
    // `getItem` may read anything in the list, such as an attribute of the cell's row.
    observeTarget(target, (options.getItem && sender?.root?.()) || target)
  }
  const loading = request().options.loadData ? loadRowData(request) : { isReady: true }
  if (kind === 'popover') watchPart('title', parts, loading, inputs)
  watchPart('content', parts, loading, inputs)
}
