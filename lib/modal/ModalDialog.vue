<script lang="ts">
import {
  computed,
  defineComponent,
  getCurrentInstance,
  h,
  inject,
  mergeProps,
  onMounted,
  shallowRef,
  ssrContextKey,
  withMemo,
  type VNode,
} from 'vue'
import { flag, nextId } from '../dom/attributes'
import { DECLARED_PROPS, EMITS } from './props/declared'
import { defaultsOf, mergeSettings } from './props/settings'
import type { ModalProps } from './props/types'
import { useModal } from './useModal'
import { useContent } from './view/useContent'
import { warnOfBadSettings, warnOfUnknownNames } from './warnings'

export default /* @__PURE__ */ defineComponent({
  name: 'ModalDialog',
  inheritAttrs: false,
  props: DECLARED_PROPS,
  emits: EMITS,
  setup(props, { attrs, slots, expose }) {
    const { vnode, appContext, emit } = getCurrentInstance()!
    const settings = computed<ModalProps>(() => mergeSettings(defaultsOf(appContext.app), props))
    if (process.env.NODE_ENV !== 'production') warnOfBadSettings(props, appContext.app)
    if (process.env.NODE_ENV !== 'production') warnOfUnknownNames(slots)

    const placeholder = shallowRef<HTMLElement>()
    const { modal, methods, renderKey, bodyKey } = useModal(settings, emit, placeholder)
    const { state } = modal
    expose(methods)

    // While it hydrates, a component has its element before it has mounted.
    const startsOnServer = !!(inject(ssrContextKey, null) || vnode.el)

    // Given on the client, as `useId` repeats itself across apps and message boxes.
    const key = shallowRef(startsOnServer ? undefined : nextId())
    if (startsOnServer) onMounted(() => (key.value = nextId()))
    const idOf = (part: string): string | undefined => key.value && `${key.value}-${part}`
    const renderContent = useContent(modal, methods.hide, slots, idOf, bodyKey)

    function hasContent(): boolean {
      const { lazy, layer, form } = settings.value
      // A server draws the dialog in place. A form around it would take its fields, and parsed HTML
      // cannot have one form in another.
      const waitsForMount = (layer === 'page' || form) && !key.value
      return lazy ? state.value !== 'closed' : !waitsForMount
    }

    /** The body describes the dialog, unless it has to name it: it would then be read twice. */
    function naming(): Record<string, string | undefined> {
      const { hideHeader, title } = settings.value
      const described = { 'aria-describedby': idOf('body') }
      if (attrs['aria-label'] || attrs['aria-labelledby']) return described
      const hasHeading = slots['modal-header'] || slots['modal-title'] || title
      if (hasHeading && !hideHeader) {
        return { ...described, 'aria-labelledby': idOf(slots['modal-header'] ? 'header' : 'title') }
      }
      return title ? { ...described, 'aria-label': title } : { 'aria-labelledby': idOf('body') }
    }

    function render(): VNode {
      const { id, modalClass, noEnforceFocus, size, centered, scrollable, hideBackdrop } =
        settings.value
      const own = {
        id,
        class: ['tipbus-modal', modalClass],
        tabindex: -1,
        'aria-modal': !noEnforceFocus,
        'aria-busy': state.value === 'waiting' || undefined,
        'data-size': size,
        'data-centered': flag(centered),
        'data-scrollable': flag(scrollable),
        'data-clear': flag(hideBackdrop),
      }
      return h('div', { ref: placeholder, class: 'tipbus-modal-home' }, [
        h('div', {
          class: 'tipbus-modal-backdrop',
          hidden: true,
          'data-clear': flag(hideBackdrop),
        }),
        h('dialog', mergeProps(own, naming(), attrs), hasContent() ? renderContent() : []),
      ])
    }

    const cache: VNode[] = []
    return () => withMemo([renderKey()], render, cache, 0)
  },
})
</script>
