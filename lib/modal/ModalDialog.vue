<script setup lang="ts">
import {
  computed,
  getCurrentInstance,
  inject,
  onMounted,
  shallowRef,
  ssrContextKey,
  type VNode,
} from 'vue'
import { flag, nextId } from '../dom/attributes'
import { parentScopeAttrs } from '../vue/scopeId'
import { DECLARED_PROPS } from './props/declared'
import { defaultsOf, mergeSettings } from './props/settings'
import type { ModalEmits, ModalProps, ModalSlotProps } from './props/types'
import { useModal } from './useModal'
import { useContent } from './view/useContent'
import { warnOfBadSettings, warnOfUnknownNames } from './warnings'

type SlotName = 'header' | 'title' | 'header-close' | 'footer' | 'ok' | 'cancel'

defineOptions({ inheritAttrs: false })
const props = defineProps(DECLARED_PROPS)
defineEmits<ModalEmits>()
const slots = defineSlots<{
  [Name in 'default' | `modal-${SlotName}`]?: (props: ModalSlotProps) => VNode[]
}>()

const { vnode, appContext, emit } = getCurrentInstance()!
const settings = computed<ModalProps>(() => mergeSettings(defaultsOf(appContext.app), props))
if (process.env.NODE_ENV !== 'production') warnOfBadSettings(props, appContext.app)
if (process.env.NODE_ENV !== 'production') warnOfUnknownNames(slots)

const placeholder = shallowRef<HTMLElement>()
const { modal, methods, renderKey, bodyKey } = useModal(settings, emit, placeholder)
const { state } = modal
defineExpose(methods)

// The dialog is not the root, so Vue would not give it the parent's scoped CSS.
const scoped = parentScopeAttrs()

// Given on the client, as `useId` repeats itself across apps and message boxes.
const key = shallowRef<string>()
onMounted(() => (key.value = nextId()))
const idOf = (part: string): string | undefined => key.value && `${key.value}-${part}`
const renderContent = useContent(modal, methods.hide, slots, idOf, bodyKey)

// While it hydrates, a component has its element before it has mounted.
const startsOnServer = !!(inject(ssrContextKey, null) || vnode.el)

function hasContent(): boolean {
  const { lazy, layer, form } = settings.value
  // A server draws the dialog in place. A form around it would take its fields, and parsed HTML
  // cannot have one form in another.
  const waitsForMount = (layer === 'page' || form) && startsOnServer && !key.value
  return lazy ? state.value !== 'closed' : !waitsForMount
}

/** The body describes the dialog, unless it has to name it: it would then be read twice. */
function naming(attrs: Record<string, unknown>): Record<string, string | undefined> {
  const { hideHeader, title } = settings.value
  const described = { 'aria-describedby': idOf('body') }
  if (attrs['aria-label'] || attrs['aria-labelledby']) return described
  const hasHeading = slots['modal-header'] || slots['modal-title'] || title
  if (hasHeading && !hideHeader) {
    return { ...described, 'aria-labelledby': idOf(slots['modal-header'] ? 'header' : 'title') }
  }
  return title ? { ...described, 'aria-label': title } : { 'aria-labelledby': idOf('body') }
}
</script>

<template>
  <div ref="placeholder" v-memo="[renderKey()]" class="tipbus-modal-home">
    <div class="tipbus-modal-backdrop" hidden :data-clear="flag(settings.hideBackdrop)" />
    <dialog
      :id="settings.id"
      :class="['tipbus-modal', settings.modalClass]"
      tabindex="-1"
      :aria-modal="!settings.noEnforceFocus"
      :aria-busy="state === 'waiting' || undefined"
      :data-size="settings.size"
      :data-centered="flag(settings.centered)"
      :data-scrollable="flag(settings.scrollable)"
      :data-clear="flag(settings.hideBackdrop)"
      v-bind="{ ...scoped, ...naming($attrs), ...$attrs }"
    >
      <component :is="renderContent(hasContent())" />
    </dialog>
  </div>
</template>
