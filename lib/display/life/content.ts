// Keeps a tip's title and body in step with its options: runs functions, awaits promises.
import { computed, h, isVNode, nextTick, onScopeDispose, shallowReactive, Text, watch } from 'vue'
import type { SlotContent } from '../../bus/request'
import { guard } from '../../dom/guard'
import { ancestors } from '../../dom/tree'
import { isTruncatedAtAll } from '../../dom/truncated'
import { isBlank } from '../../options/content'
import type { Content, ContentFunction, Drawable } from '../../options/types'
import { revise } from '../../vue/revisions'
import { isFrozen } from '../../vue/useFreeze'
import { warnOfBadContent } from '../../warnings/badInput'
import type { Tip } from '../tips'
import type { Part } from '../view/parts'
import { dataOf, observeData, textOf } from './targetData'

type Filled = Pick<
  Tip,
  'kind' | 'target' | 'options' | 'resolved' | 'version' | 'parts' | 'life' | 'view'
>

type Value = Drawable | Promise<Drawable>

/** A content function's promise. It is kept for as long as the function and the data are the same. */
interface Call {
  promise: Promise<Drawable>
  about: string
  /** What its target showed just before it, and just after. */
  data: unknown[]
  isPending: boolean
  controller?: AbortController
}

function isPromise(value: unknown): value is Promise<Drawable> {
  return !!(value as Promise<unknown> | null)?.then
}

function optionFor(part: Part, { target, options }: Pick<Tip, 'target' | 'options'>): Content {
  if (!options.onlyTruncated || !target) return options[part]
  if (!isTruncatedAtAll(target)) return
  const bare = part === 'content' && isBlank(options.content) && isBlank(options.title)
  // As a node, so that the `html` option cannot make markup of the page's text.
  return bare ? h(Text, textOf(target)) : options[part]
}

function watchPart(part: Part, tip: Filled): void {
  const { target, parts } = tip
  // The public types leave out that a tip at a rect gives its functions `null`.
  const subject = target as HTMLElement
  const option = computed(() => optionFor(part, tip))
  // A list may reuse the element for another row, which a function then has to be asked about.
  const data = computed(() => tip.resolved && target && dataOf(target))
  // A request's own function always runs, whatever its text.
  const version = computed(() => tip.resolved.overrides[part] && tip.version)
  const prefetch = computed(() => tip.options.prefetch)
  const isFinal = computed(() => tip.resolved.isFinal)
  let call: Call | undefined

  function dropCall(): void {
    call?.controller?.abort()
    call = undefined
  }

  function run(content: ContentFunction): Value {
    // Each render makes an inline function anew. Its text shows that it is the same one.
    const about = String(content) + version.value
    // A target may show that it is loading. Only afterwards can it be told whether it shows other data.
    const isCurrent = call?.data.includes(data.value) || call?.isPending
    if (isCurrent && call?.about === about) return call.promise
    dropCall()
    const shown = [data.value]
    const controller = prefetch.value ? new AbortController() : undefined
    const extra = controller ? [{ signal: controller.signal }] : []
    const result = guard(() => content(subject, ...extra))
    if (!isPromise(result)) return result

    // The answer waits for the render that ends the loading.
    const promise = Promise.resolve(result)
      .finally(nextTick)
      .finally(() => (made.isPending = false))
    const made = (call = shallowReactive({
      promise,
      about,
      data: shown,
      isPending: true,
      controller,
    }))
    nextTick(() => shown.push(data.value))
    return promise
  }

  function evaluate(previous?: Value): Value {
    if (isFinal.value || isFrozen(ancestors(target))) return previous
    const content = option.value as Content | SlotContent
    if (typeof content !== 'function') {
      dropCall()
      return content
    }
    // The data that a function reads may have gone with its target.
    if (target?.isConnected === false && tip.view.element) return previous
    return 'isSlot' in content ? content(subject, tip.resolved.slotContext) : run(content)
  }

  function draw(value: Drawable): void {
    if (tip.life.state === 'closing') return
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
      if (!parts.loading++) draw(tip.options.loadingContent)
      try {
        settle(await value)
      } catch (error) {
        if (!signal?.aborted) console.error(error)
        settle()
      }
    },
    // A trigger's content must wait for its component, which the same update may unmount.
    { immediate: true, flush: tip.resolved.sender ? 'post' : 'pre' },
  )
}

/** Call it once, in the tip's scope. */
export function loadParts(tip: Filled): void {
  const { kind, target } = tip
  // What a target shows can be the content, and a virtual list changes it under the tip.
  if (target) observeData(target, () => revise(target))
  if (kind === 'popover') watchPart('title', tip)
  watchPart('content', tip)
}
