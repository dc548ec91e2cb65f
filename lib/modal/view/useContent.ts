// What is in a modal's dialog: the header, the body and the footer, with their slots and buttons.
import { h, renderSlot, type Ref, type Slots, type VNode, type VNodeArrayChildren } from 'vue'
import { flag } from '../../dom/attributes'
import { dismiss } from '../life/dismiss'
import { isOpen } from '../life/machine'
import type { Modal } from '../life/modal'
import type { ModalSlotProps } from '../props/types'
import { focusOnRelease } from './focusOnRelease'
import { soleText, TextBox } from './TextBox'
import { useForm } from './useForm'

type Hide = ModalSlotProps['hide']
type Fallback = () => VNodeArrayChildren

type BoxAttrs = { tag?: string; key?: string } & Record<string, unknown>

type Section = 'header' | 'body' | 'footer'

const COLOURS = ['Bg', 'Text', 'Border'] as const
type VariantProps = Partial<Record<`${Section}${(typeof COLOURS)[number]}Variant`, string>>

/** Returns the content's render function. */
export function useContent(
  modal: Modal,
  hide: Hide,
  slots: Slots,
  idOf: (part: string) => string | undefined,
  bodyKey: Ref<number>,
): () => VNodeArrayChildren {
  const { settings, state } = modal
  const { wrapInForm, ok, preventSubmit } = useForm(modal, () => isDisabled('ok'))

  /** Makes a slot prop such as `ok()`. In a form, the button that calls it does not submit too. */
  function action(run: Hide): Hide {
    return (cause) => {
      preventSubmit()
      run(cause)
    }
  }

  const actions = {
    ok: action(ok),
    cancel: action(() => dismiss(modal, 'cancel')),
    close: action(() => dismiss(modal, 'headerclose')),
    hide: action(hide),
  }

  function isDisabled(name: 'ok' | 'cancel'): boolean {
    return settings.value[`${name}Disabled`] || settings.value.busy || state.value === 'waiting'
  }

  /** An element that holds a slot. It is a `div` unless `attrs` has a `tag`. */
  function box(slot: string, { tag = 'div', ...attrs }: BoxAttrs, fallback?: Fallback): VNode {
    // Most of a modal's boxes have no slot, and an element costs far less than a component.
    if (!slots[slot]) {
      const nodes = fallback?.()
      return h(tag, attrs, soleText(nodes) ?? nodes)
    }
    // Read here, so that only the application's data makes a box render by itself.
    const props = { ...actions, visible: isOpen(state.value) }
    return h(TextBox, { tag, attrs, key: attrs.key }, () =>
      renderSlot(slots, slot, props, fallback),
    )
  }

  function section(name: Section, fallback?: Fallback): VNode {
    const variantProps: VariantProps = settings.value
    const variants = COLOURS.map((part) => {
      const variant = variantProps[`${name}${part}Variant`]
      return variant && `tipbus-${part.toLowerCase()}-${variant}`
    })
    const attrs = {
      id: idOf(name),
      key: name === 'body' || settings.value.lazy ? name + bodyKey.value : name,
      class: [`tipbus-modal-${name}`, variants, settings.value[`${name}Class`]],
    }
    return name === 'body'
      ? box('default', {
          ...attrs,
          tabindex: settings.value.scrollable ? 0 : undefined,
        })
      : box(`modal-${name}`, { ...attrs, onMousedown: focusOnRelease }, fallback)
  }

  function button(name: 'ok' | 'cancel' | 'close'): BoxAttrs {
    return {
      tag: 'button',
      type: 'button',
      disabled: state.value === 'waiting',
      'data-autofocus': flag(settings.value.autoFocusButton === name),
      onClick: actions[name],
    }
  }

  function footerButton(name: 'ok' | 'cancel', text: string, variant: string): VNode {
    const attrs = {
      ...button(name),
      type: name === 'ok' && settings.value.form ? 'submit' : 'button',
      disabled: isDisabled(name),
      class: `tipbus-button tipbus-bg-${settings.value[`${name}Variant`] ?? variant}`,
      'data-size': settings.value.buttonSize,
    }
    return box(`modal-${name}`, attrs, () => [settings.value[`${name}Title`] ?? text])
  }

  function header(): VNodeArrayChildren {
    const { title, titleTag, titleSrOnly, headerCloseLabel, hideHeaderClose } = settings.value
    const titleAttrs = {
      tag: titleTag ?? 'h5',
      id: idOf('title'),
      class: 'tipbus-modal-title',
      'data-unseen': flag(titleSrOnly),
    }
    const closeAttrs = {
      ...button('close'),
      class: 'tipbus-modal-close',
      'aria-label': headerCloseLabel ?? 'Close',
    }
    return [
      (title || slots['modal-title']) && box('modal-title', titleAttrs, () => [title]),
      !hideHeaderClose && box('modal-header-close', closeAttrs, () => ['×']),
    ]
  }

  const footer: Fallback = () => [
    !settings.value.okOnly && footerButton('cancel', 'Cancel', 'secondary'),
    footerButton('ok', 'OK', 'primary'),
  ]

  return () => [
    !settings.value.hideHeader && section('header', header),
    ...wrapInForm([section('body'), !settings.value.hideFooter && section('footer', footer)]),
  ]
}
