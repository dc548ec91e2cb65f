// Content that is no text or VNode: a promise, an element, or a string of `html`.
import { computed, h, isVNode, type VNode } from 'vue'
import type { Part, TipHooks } from '../core/display/hooks'
import type { Tip } from '../core/display/tips'
import type { Feature } from '../core/feature'
import { guard } from '../dom/guard'
import type { Drawable } from '../options/types'
import { createLoader, isPromise, type Loader } from './loading/loader'
import { prefetch } from './loading/prefetch'

function promises(tip: Tip): TipHooks {
  // Each is computed by itself, so that a render of the trigger does not run a function again.
  const prefetches = computed(() => tip.options.prefetch)
  const onError = (error: unknown, isAborted: boolean): void => {
    if (!isAborted || !prefetches.value) console.error(error)
  }
  const loaders: Record<Part, Loader> = {
    title: createLoader(tip, onError),
    content: createLoader(tip, onError),
  }
  const versions = {
    title: computed(() => tip.resolved.overrides.title && tip.version),
    content: computed(() => tip.resolved.overrides.content && tip.version),
  }

  return {
    isLoading: () => loaders.title.isLoading() || loaders.content.isLoading(),
    evaluate(part, content, run) {
      const isFunction = typeof content === 'function' && !('isSlot' in content)
      if (!isFunction && !isPromise(content)) {
        loaders[part].abort()
        return run()
      }
      // Each render makes an inline function anew. Its text shows that it is the same one.
      const key = isFunction ? String(content) + versions[part].value : content
      const hasSignal = prefetches.value
      const start = (signal: AbortSignal): unknown => (hasSignal ? run({ signal }) : run())
      const { isPending, value } = loaders[part].get(key, start, !isFunction)
      if (!isPending) return value
      // A popover that waits for both parts says so once.
      return part === 'content' && loaders.title.isLoading() ? null : tip.options.loadingContent
    },
  }
}

function renderMarkup({ options, resolved }: Tip, value: Drawable, plain: VNode): VNode {
  const attrs = { id: plain.props?.id, class: plain.props?.class }
  if (value instanceof Node) {
    const ref = (box: unknown): void => {
      // A fragment gives its children away, and is empty at the next render.
      const isPlaced =
        value instanceof DocumentFragment ? !value.firstChild : value.parentNode === box
      if (!isPlaced) (box as Element | null)?.replaceChildren(value)
    }
    return h('div', { ...attrs, key: attrs.id + 'node', ref })
  }
  if (!options.html || isVNode(value)) return plain
  const sanitize = resolved.plugin?.sanitize ?? String
  const innerHTML = guard(() => sanitize(String(value)))
  return h('div', { ...attrs, key: attrs.id + 'html', innerHTML })
}

export const richContentFeature: Feature = {
  name: 'richContent',
  uses: [prefetch],

  read(options, { modifiers }) {
    if (modifiers.includes('html')) options.html = true
  },

  tip: (tip) => ({
    ...promises(tip),
    render(rendering) {
      for (const part of ['title', 'content'] as const) {
        rendering[part] &&= renderMarkup(tip, tip.parts?.[part], rendering[part])
      }
    },
  }),
}
