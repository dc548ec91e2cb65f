import { computed, h, isVNode, watch } from 'vue'
import type { Content, Drawable } from '../bus/options'
import { guard } from '../bus/warn'
import { isBlank } from '../triggers/options'
import { isTruncated } from '../triggers/truncated'
import { isOrphan, type Tip } from './tip'
import { warnOfBadContent } from './warnings'

type Part = 'title' | 'content'

function isPromise(value: unknown): value is Promise<Drawable> {
  return !!(value as Promise<unknown> | null)?.then
}

function optionFor({ target, options }: Tip, part: Part): Content {
  if (!options.onlyTruncated || !target) return options[part]
  if (!isTruncated(target)) return
  const bare = part === 'content' && isBlank(options.content) && isBlank(options.title)
  // As a node, so that the `html` option cannot make markup of the page's text.
  return bare ? h('span', target.textContent.trim()) : options[part]
}

/** Keeps a tip's title or content in step with its option: runs functions, awaits promises. */
export function watchPart(tip: Tip, part: Part): void {
  const source = computed(() => optionFor(tip, part))
  // A function may read its target's data, which changes when a virtual list reuses the element.
  const data = computed(() => tip.options && JSON.stringify(tip.target?.dataset))
  let promised: { promise: Promise<Drawable>; code: string } | undefined

  const evaluate = (): Drawable | Promise<Drawable> => {
    const content = source.value
    if (typeof content !== 'function') {
      promised = undefined
      return content
    }
    // The data that it reads may have gone with its target.
    if (isOrphan(tip)) return
    // Each render makes an inline function anew. Its text shows that it is the same one.
    const code = String(content) + data.value
    if (promised?.code === code) return promised.promise
    const result = guard(() => content(tip.target!))
    promised = isPromise(result) ? { promise: result, code } : undefined
    return result
  }

  const draw = (value: Drawable): void => {
    if (tip.state === 'closing') return
    const isNode = isVNode(value) || value instanceof Node
    tip[part] = isNode || isBlank(value) ? value : guard(() => String(value))
    if (process.env.NODE_ENV !== 'production') warnOfBadContent(part, tip[part])
  }

  watch(
    computed(evaluate),
    async (value, _, onCleanup) => {
      if (!isPromise(value)) return draw(value)
      let pending = true
      const settle = (result?: Drawable): void => {
        if (!pending) return
        pending = false
        tip.loading--
        draw(result)
      }
      onCleanup(settle)
      // A popover that waits for both parts says so once.
      if (!tip.loading++) draw(tip.options.loadingContent)
      try {
        settle(await value)
      } catch (error) {
        console.error(error)
        settle()
      }
    },
    // A trigger's content must wait for its component, which the same update may unmount.
    { immediate: true, flush: tip.declaration ? 'post' : 'pre' },
  )
}
