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
import { dismiss } from './life/dismiss'
import type { Emit } from './life/effects'
import { isOpen } from './life/machine'
import { DECLARED_PROPS } from './props/declared'
import { defaultsOf, mergeSettings } from './props/settings'
import type { ModalEmits, ModalProps, ModalSlotProps } from './props/types'
import { useModal } from './useModal'
import { TextBox } from './view/TextBox'
import { useForm } from './view/useForm'
import { warnOfBadSettings, warnOfUnknownNames } from './warnings'

type Section = 'header' | 'body' | 'footer'
type SlotName = 'header' | 'title' | 'header-close' | 'footer' | 'ok' | 'cancel'

defineOptions({ inheritAttrs: false })
const props = defineProps(DECLARED_PROPS)
const emit = defineEmits<ModalEmits>()
const slots = defineSlots<{
  [Name in 'default' | `modal-${SlotName}`]?: (props: ModalSlotProps) => VNode[]
}>()

const { vnode, appContext } = getCurrentInstance()!
const settings = computed<ModalProps>(() => mergeSettings(defaultsOf(appContext.app), props))
if (process.env.NODE_ENV !== 'production') warnOfBadSettings(props, appContext.app)
if (process.env.NODE_ENV !== 'production') warnOfUnknownNames(slots)

const placeholder = shallowRef<HTMLElement>()
const { modal, methods } = useModal(settings, emit as Emit, placeholder)
const { state } = modal
const { FormBox, ok, preventSubmit } = useForm({
  isForm: () => settings.value.form,
  isOkDisabled: () => isDisabled('ok'),
  accept: () => dismiss(modal, 'ok'),
})

/** A slot's function. In a form, the button that calls it does nothing else. */
function action(run: ModalSlotProps['hide']): ModalSlotProps['hide'] {
  return (cause) => {
    preventSubmit()
    run(cause)
  }
}

const scope = computed<ModalSlotProps>(() => ({
  ok: action(ok),
  cancel: action(() => dismiss(modal, 'cancel')),
  close: action(() => dismiss(modal, 'headerclose')),
  hide: action(methods.hide),
  visible: isOpen(state.value),
}))
defineExpose(methods)

// The dialog is not the root, so Vue would not give it the parent's scoped CSS.
const scoped = vnode.scopeId ? { [vnode.scopeId]: '' } : {}

// Given on the client, as `useId` repeats itself across apps and message boxes.
const key = shallowRef<string>()
onMounted(() => (key.value = nextId()))
const idOf = (part: string): string | undefined => key.value && `${key.value}-${part}`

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

function section(name: Section): Record<string, unknown> {
  const variants = ['Bg', 'Text', 'Border'].map((part) => {
    const variant = settings.value[`${name}${part}Variant` as 'bodyBgVariant']
    return variant && `tipbus-${part.toLowerCase()}-${variant}`
  })
  const classes = [`tipbus-modal-${name}`, variants, settings.value[`${name}Class`]]
  return { id: idOf(name), class: classes }
}

function button(name: 'ok' | 'cancel' | 'close'): { tag: string; [attribute: string]: unknown } {
  return {
    tag: 'button',
    type: 'button',
    disabled: state.value === 'waiting',
    'data-autofocus': flag(settings.value.autoFocusButton === name),
    onClick: scope.value[name],
  }
}

function isDisabled(name: 'ok' | 'cancel'): boolean {
  return settings.value[`${name}Disabled`] || settings.value.busy || state.value === 'waiting'
}

function footerButton(name: 'ok' | 'cancel', variant: string): ReturnType<typeof button> {
  const { value } = settings
  return {
    ...button(name),
    type: name === 'ok' && value.form ? 'submit' : 'button',
    disabled: isDisabled(name),
    class: `tipbus-button tipbus-bg-${value[`${name}Variant`] ?? variant}`,
    'data-size': value.buttonSize,
  }
}
</script>

<template>
  <div ref="placeholder" class="tipbus-modal-home">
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
      :data-instant="flag(settings.noFade)"
      :data-clear="flag(settings.hideBackdrop)"
      :data-shown="flag(scope.visible)"
      :data-closing="flag(state === 'closing')"
      v-bind="{ ...scoped, ...naming($attrs), ...$attrs }"
    >
      <template v-if="hasContent()">
        <TextBox v-if="!settings.hideHeader" tag="div" v-bind="section('header')">
          <slot name="modal-header" v-bind="scope">
            <TextBox
              v-if="settings.title || slots['modal-title']"
              :id="idOf('title')"
              :tag="settings.titleTag ?? 'h5'"
              class="tipbus-modal-title"
              :data-unseen="flag(settings.titleSrOnly)"
            >
              <slot name="modal-title" v-bind="scope">{{ settings.title }}</slot>
            </TextBox>
            <TextBox
              v-if="!settings.hideHeaderClose"
              v-bind="button('close')"
              class="tipbus-modal-close"
              :aria-label="settings.headerCloseLabel ?? 'Close'"
            >
              <slot name="modal-header-close" v-bind="scope">×</slot>
            </TextBox>
          </slot>
        </TextBox>
        <FormBox>
          <TextBox
            tag="div"
            v-bind="section('body')"
            :tabindex="settings.scrollable ? 0 : undefined"
          >
            <slot v-bind="scope" />
          </TextBox>
          <TextBox v-if="!settings.hideFooter" tag="div" v-bind="section('footer')">
            <slot name="modal-footer" v-bind="scope">
              <TextBox v-if="!settings.okOnly" v-bind="footerButton('cancel', 'secondary')">
                <slot name="modal-cancel" v-bind="scope">{{
                  settings.cancelTitle ?? 'Cancel'
                }}</slot>
              </TextBox>
              <TextBox v-bind="footerButton('ok', 'primary')">
                <slot name="modal-ok" v-bind="scope">{{ settings.okTitle ?? 'OK' }}</slot>
              </TextBox>
            </slot>
          </TextBox>
        </FormBox>
      </template>
    </dialog>
  </div>
</template>
