<script setup lang="ts">
import { getCurrentInstance, onMounted, shallowRef, type VNode } from 'vue'
import { nextId } from '../dom/id'
import type { ModalEmits, ModalProps, ModalSlotProps } from './props'
import { useModal } from './useModal'

type Section = 'header' | 'body' | 'footer'
type SlotName = 'header' | 'title' | 'header-close' | 'footer' | 'ok' | 'cancel'

defineOptions({ inheritAttrs: false })
const props = defineProps<ModalProps>()
const emit = defineEmits<ModalEmits>()
const slots = defineSlots<{
  [Name in 'default' | `modal-${SlotName}`]?: (props: ModalSlotProps) => VNode[]
}>()

const home = shallowRef<HTMLElement>()
const { state, methods, dismiss } = useModal(props, emit as Parameters<typeof useModal>[1], home)
const scope: ModalSlotProps = {
  ok: () => dismiss('ok'),
  cancel: () => dismiss('cancel'),
  hide: methods.hide,
}
defineExpose(methods)

// The dialog is not the root, so Vue would not give it the parent's scoped CSS.
const { scopeId } = getCurrentInstance()!.vnode
const scoped = scopeId ? { [scopeId]: '' } : {}

// Given on the client, as `useId` repeats itself across apps and message boxes.
const key = shallowRef<string>()
onMounted(() => (key.value = nextId()))
const idOf = (part: string): string | undefined => key.value && `${key.value}-${part}`

function naming(): Record<string, string | undefined> {
  const shown = !props.hideHeader && (slots['modal-header'] || slots['modal-title'] || props.title)
  if (shown) return { 'aria-labelledby': idOf(slots['modal-header'] ? 'header' : 'title') }
  return props.title ? { 'aria-label': props.title } : { 'aria-labelledby': idOf('body') }
}

function section(name: Section): Record<string, unknown> {
  const variants = ['Bg', 'Text', 'Border'].map((part) => {
    const variant = props[`${name}${part}Variant` as 'bodyBgVariant']
    return variant && `tipbus-${part.toLowerCase()}-${variant}`
  })
  return { id: idOf(name), class: [`tipbus-modal-${name}`, variants, props[`${name}Class`]] }
}

function button(name: 'ok' | 'cancel', variant: string): Record<string, unknown> {
  return {
    type: 'button',
    class: `tipbus-button tipbus-bg-${props[`${name}Variant`] ?? variant}`,
    'data-size': props.buttonSize,
    disabled: props[`${name}Disabled`] || props.busy || state.value === 'waiting',
    onClick: scope[name],
  }
}

const flag = (on: unknown): '' | undefined => (on ? '' : undefined)
</script>

<template>
  <div ref="home" class="tipbus-modal-home">
    <div
      class="tipbus-modal-backdrop"
      :hidden="!noEnforceFocus || state === 'closed'"
      :data-clear="flag(hideBackdrop)"
    />
    <dialog
      :id="id"
      :class="['tipbus-modal', modalClass]"
      tabindex="-1"
      :aria-modal="!noEnforceFocus"
      :aria-describedby="idOf('body')"
      :aria-busy="state === 'waiting' || undefined"
      :data-size="size"
      :data-centered="flag(centered)"
      :data-scrollable="flag(scrollable)"
      :data-instant="flag(noFade)"
      :data-clear="flag(hideBackdrop)"
      :data-shown="flag(state === 'open' || state === 'waiting')"
      :data-closing="flag(state === 'closing')"
      v-bind="{ ...scoped, ...($attrs['aria-label'] ? {} : naming()), ...$attrs }"
    >
      <template v-if="!lazy || state !== 'closed'">
        <div v-if="!hideHeader" v-bind="section('header')">
          <slot name="modal-header" v-bind="scope">
            <component
              :is="titleTag ?? 'h5'"
              v-if="title || slots['modal-title']"
              :id="idOf('title')"
              class="tipbus-modal-title"
            >
              <slot name="modal-title" v-bind="scope">{{ title }}</slot>
            </component>
            <button
              v-if="!hideHeaderClose"
              type="button"
              class="tipbus-modal-close"
              :aria-label="headerCloseLabel ?? 'Close'"
              :disabled="state === 'waiting'"
              @click="dismiss('headerclose')"
            >
              <slot name="modal-header-close" v-bind="scope">×</slot>
            </button>
          </slot>
        </div>
        <div v-bind="section('body')" :tabindex="scrollable ? 0 : undefined">
          <slot v-bind="scope" />
        </div>
        <div v-if="!hideFooter" v-bind="section('footer')">
          <slot name="modal-footer" v-bind="scope">
            <button v-if="!okOnly" v-bind="button('cancel', 'secondary')">
              <slot name="modal-cancel" v-bind="scope">{{ cancelTitle ?? 'Cancel' }}</slot>
            </button>
            <button v-bind="button('ok', 'primary')">
              <slot name="modal-ok" v-bind="scope">{{ okTitle ?? 'OK' }}</slot>
            </button>
          </slot>
        </div>
      </template>
    </dialog>
  </div>
</template>
