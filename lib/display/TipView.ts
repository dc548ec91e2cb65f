import {
  defineComponent,
  getCurrentInstance,
  h,
  onMounted,
  queuePostFlushCb,
  Teleport,
  watchPostEffect,
  type PropType,
  type VNode,
} from 'vue'
import { enqueue } from '../bus/queue'
import { guard } from '../bus/warn'
import { tipOwners } from '../triggers/lookup'
import { isBlank } from '../triggers/options'
import { nameOf } from './aria'
import { containRenderErrors } from './renderErrors'
import type { Tip } from './tip'
import { follow, hostOf, startTracking } from './tracking'

function renderPart(tip: Tip, part: 'title' | 'content'): VNode | false {
  const value = tip[part]
  const { html, sanitize = String } = tip.options
  const props = { id: `${tip.key}-${part}`, class: `tipbus-${part}` }
  if (isBlank(value)) return false

  if (value instanceof Node) {
    const ref = (box: unknown): void => {
      // A fragment gives its children away, and is empty at the next render.
      const placed =
        value instanceof DocumentFragment ? !value.firstChild : value.parentNode === box
      if (!placed) (box as Element | null)?.replaceChildren(value)
    }
    return h('div', { ...props, key: part + 'node', ref })
  }
  if (html && typeof value === 'string') {
    return h('div', { ...props, key: part + 'html', innerHTML: guard(() => sanitize(value)) })
  }
  return h('div', props, [value])
}

export const TipView = /* @__PURE__ */ defineComponent({
  props: { tip: { type: Object as PropType<Tip>, required: true } },
  setup(props) {
    const { tip } = props
    // The content is drawn here, but belongs to the trigger: it injects, resolves components and
    // reports errors as if it stood there. Vue has no public way to say so.
    const owner = tip.declaration?.owner
    if (owner) {
      const { provides, appContext } = owner as typeof owner & { provides: object }
      Object.assign(getCurrentInstance()!, { provides, appContext, parent: owner })
    }

    if (process.env.NODE_ENV !== 'production') containRenderErrors()

    tip.host = hostOf(tip)
    const ref = (element: unknown): void => {
      if (!element) return
      tip.element = element as HTMLElement
      tipOwners.set(tip.element, tip)
    }

    watchPostEffect((onCleanup) => {
      if (tip.state === 'open') onCleanup(startTracking(tip))
    })
    onMounted(() => queuePostFlushCb(tip.onDrawn!))

    return () => {
      const { kind, options, state, host } = tip
      const isOpen = state === 'open'
      // After the patch, and before the paint that the next frame would be too late for.
      queuePostFlushCb(() => enqueue(() => follow(tip)))
      const box = h(
        'div',
        {
          ref,
          id: tip.id,
          class: ['tipbus-tip', options.customClass],
          popover: 'manual',
          role: kind === 'tooltip' ? 'tooltip' : 'dialog',
          tabindex: -1,
          inert: isOpen ? undefined : '',
          ...nameOf(tip),
          'data-kind': kind,
          'data-variant': options.variant,
          'data-closing': isOpen ? undefined : '',
          'data-instant': !options.animation || (isOpen && tip.instant) ? '' : undefined,
          'data-passive': options.interactive ? undefined : '',
        },
        [renderPart(tip, 'title'), renderPart(tip, 'content'), h('div', { class: 'tipbus-arrow' })],
      )
      return h(Teleport, { to: host ?? 'body', disabled: !host }, [box])
    }
  },
})
