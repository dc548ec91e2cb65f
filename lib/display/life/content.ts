// Keeps a tip's title and body in step with its options: runs functions, awaits promises.
import { computed, h, isVNode, onScopeDispose, shallowReactive, Text, watch } from 'vue'
import type { Content, ContentFunction, Drawable } from '../../bus/options'
import { isBlank } from '../../bus/request'
import { guard } from '../../bus/warn'
import { revise } from '../../dom/revisions'
import { isTruncated } from '../../dom/truncated'
import { warnOfBadContent } from '../warnings'
import { dataOf, textOf } from './shown'
import type { Tip } from './tip'

export type Part = 'title' | 'content'

/** What there is to draw, and how many promises it waits for. */
export interface Parts extends Partial<Record<Part, Drawable>> {
  loading: number
}

type Value = Drawable | Promise<Drawable>

/** A content function's promise. It stands for as long as the function and the data are the same. */
interface Call {
  promise: Promise<Drawable>
  about: string
  controller?: AbortController
}

function isPromise(value: unknown): value is Promise<Drawable> {
  return !!(value as Promise<unknown> | null)?.then
}

function optionFor({ target, options }: Tip, part: Part): Content {
  if (!options.onlyTruncated || !target) return options[part]
  if (!isTruncated(target)) return
  const bare = part === 'content' && isBlank(options.content) && isBlank(options.title)
  // As a node, so that the `html` option cannot make markup of the page's text.
  return bare ? h(Text, textOf(target)) : options[part]
}

function watchPart(tip: Tip, part: Part): void {
  const { target, parts } = tip
  const option = computed(() => optionFor(tip, part))
  // A list may reuse the element for another row, which a function then has to be asked about.
  const data = computed(() => tip.options && target && dataOf(target))
  const prefetch = computed(() => tip.options.prefetch)
  let call: Call | undefined

  function dropCall(): void {
    call?.controller?.abort()
    call = undefined
  }

  function run(content: ContentFunction): Value {
    // The data that it reads may have gone with its target.
    if (target?.isConnected === false && tip.view.element) return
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

  function evaluate(): Value {
    const content = option.value
    if (typeof content === 'function') return run(content)
    dropCall()
    return content
  }

  function draw(value: Drawable): void {
    if (tip.state === 'closing') return
    const isNode = isVNode(value) || value instanceof Node
    parts[part] = isNode || isBlank(value) ? value : guard(() => String(value))
    if (process.env.NODE_ENV !== 'production') warnOfBadContent(part, parts[part])
  }

  onScopeDispose(dropCall)
  watch(
    computed(evaluate),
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
      if (!parts.loading++) draw(tip.options.loadingContent)
      try {
        settle(await value)
      } catch (error) {
        if (!signal?.aborted) console.error(error)
        settle()
      }
    },
    // A trigger's content must wait for its component, which the same update may unmount.
    { immediate: true, flush: tip.sender ? 'post' : 'pre' },
  )
}

/** What a target shows can be the content, and a virtual list changes it under the tip. */
function observeTarget(target: Element): void {
  const isOurMark = ({ attributeName }: MutationRecord): boolean =>
    attributeName === 'aria-describedby' || attributeName === 'aria-controls'
  const observer = new MutationObserver((records) => records.every(isOurMark) || revise(target))
  observer.observe(target, {
    attributes: true,
    characterData: true,
    childList: true,
    subtree: true,
  })
  onScopeDispose(() => observer.disconnect())
}

export function createParts(): Parts {
  return shallowReactive({ title: undefined, content: undefined, loading: 0 })
}

/** Call it once, in the tip's scope. */
export function loadParts(tip: Tip): void {
  if (tip.kind === 'popover') watchPart(tip, 'title')
  watchPart(tip, 'content')
  if (tip.target) observeTarget(tip.target)
}
