import {
  getCurrentInstance,
  h,
  onBeforeMount,
  onBeforeUnmount,
  onUpdated,
  toValue,
  watchPostEffect,
  type SetupContext,
  type VNode,
} from 'vue'
import { elementNear, elementOf } from '../../dom/tree'
import { PROPS, type TriggerProps } from '../../options/props'
import type { Kind } from '../../options/types'
import { sortAttrs } from '../../vue/sortAttrs'
import { warn } from '../../warnings/warn'
import { warnOfBadComponent, warnOfPeerSlotProps } from '../warnings/forms'
import { markCollapsed } from './collapsed'
import { ComponentTrigger } from './ComponentTrigger'
import type { TriggerComponent, TriggerMethods } from './props'
import type { OnAttach } from './types'

/** With a `target` prop: attaches to that element and renders nothing. */
function attachToTarget(trigger: ComponentTrigger): () => null {
  const { owner } = trigger
  const attach = (): void => {
    const props = sortAttrs<TriggerProps>(PROPS, owner.attrs)
    const target = toValue(props.target)
    const placeholder = owner.vnode.el as Node | null
    // No id can be found in a view that a <KeepAlive> holds out of the page.
    const lastFound = target && !placeholder?.isConnected ? trigger.element : null
    const element = elementNear(target, placeholder) ?? lastFound
    if (process.env.NODE_ENV !== 'production' && target && typeof target === 'string' && !element) {
      warn(`Unknown target id "${target}". Render that element first, or pass a template ref.`)
    }
    trigger.attach(element, props)
  }
  // Not in setup, where Vue 3.5.0 would run it on the server.
  onBeforeMount(() => watchPostEffect(attach))
  onUpdated(attach)
  onBeforeUnmount(() => trigger.attach(null, {}))
  return () => null
}

/** Without a `target` prop: wraps the target. */
function wrapTarget(trigger: ComponentTrigger): () => VNode {
  const { attrs, slots } = trigger.owner
  let props: TriggerProps
  // Vue calls a function ref at mount, update and unmount, so one does the work of three hooks.
  const ref = (wrapper: unknown): void => trigger.attach(elementOf(wrapper), props)
  return () => {
    const rest = { ref }
    props = sortAttrs<TriggerProps>(PROPS, attrs, rest)
    const children = slots.target ?? slots.default
    const { tag = 'span' } = props
    if (typeof tag !== 'string') return h(tag, rest, children)
    return h(
      tag,
      rest,
      children?.(process.env.NODE_ENV === 'production' ? {} : warnOfPeerSlotProps({})),
    )
  }
}

function createTrigger<Own extends Kind>(
  kind: Own,
  name: string,
  onAttach?: OnAttach,
): TriggerComponent<Own> {
  // The props are read from the attributes, so Vue cannot infer their types.
  return {
    name,
    inheritAttrs: false,
    emits: [
      'show',
      'shown',
      'hide',
      'hidden',
      'enabled',
      'disabled',
      'update:show',
      'update:disabled',
    ],
    setup(_: unknown, { expose }: SetupContext) {
      const trigger = new ComponentTrigger(kind, getCurrentInstance()!, onAttach)
      if (process.env.NODE_ENV !== 'production') warnOfBadComponent(kind, trigger.owner)
      expose<TriggerMethods>({
        open: () => trigger.command('show'),
        close: () => trigger.command('hide'),
        toggle: () => trigger.command('toggle'),
        enable: () => trigger.switch(false),
        disable: () => trigger.switch(true),
      })
      return ('target' in trigger.owner.attrs ? attachToTarget : wrapTarget)(trigger)
    },
  } as unknown as TriggerComponent<Own>
}

/**
 * A tooltip or a hover card on what it wraps, or on its `target`. Hover and focus open it. Its
 * events `show`, `shown`, `hide`, `hidden`, `enabled` and `disabled` each carry a notice. It has
 * `v-model:show` and `v-model:disabled`.
 */
export const TooltipTrigger: TriggerComponent<'tooltip'> = /* @__PURE__ */ createTrigger(
  'tooltip',
  'TooltipTrigger',
)

/**
 * A popover on what it wraps, or on its `target`. A click opens it. Its events `show`, `shown`,
 * `hide`, `hidden`, `enabled` and `disabled` each carry a notice. It has `v-model:show` and
 * `v-model:disabled`.
 */
export const PopoverTrigger: TriggerComponent<'popover'> = /* @__PURE__ */ createTrigger(
  'popover',
  'PopoverTrigger',
  markCollapsed,
)
