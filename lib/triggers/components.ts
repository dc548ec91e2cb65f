import {
  defineComponent,
  getCurrentInstance,
  h,
  onBeforeMount,
  onBeforeUnmount,
  onUpdated,
  toValue,
  watchPostEffect,
  type VNode,
} from 'vue'
import type { Kind } from '../bus/options'
import { warn } from '../bus/warn'
import { elementOf } from '../dom/tree'
import { ComponentDeclaration } from './ComponentDeclaration'
import { warnOnUseWithoutDisplay } from './missingDisplay'
import { sortAttrs, type TriggerComponent, type TriggerMethods, type TriggerProps } from './props'

/** With a `target` prop: attaches to that element and renders nothing. */
function attachToTarget(declaration: ComponentDeclaration): () => null {
  const { owner } = declaration
  const attach = (): void => {
    const props = sortAttrs(owner.attrs)
    const target = toValue(props.target)
    const element = elementOf(target, owner.vnode.el as Node)
    if (process.env.NODE_ENV !== 'production' && target && typeof target === 'string' && !element) {
      warn(`Unknown target id "${target}". Render that element first, or pass a template ref.`)
    }
    declaration.attach(element, props)
  }
  // Not in setup, where Vue 3.5.0 would run it on the server.
  onBeforeMount(() => watchPostEffect(attach))
  onUpdated(attach)
  onBeforeUnmount(() => declaration.attach(null, {}))
  return () => null
}

/** Without a `target` prop: wraps the target. */
function wrapTarget(declaration: ComponentDeclaration): () => VNode {
  const { attrs, slots } = declaration.owner
  let props: TriggerProps
  // Vue calls a function ref at mount, update and unmount, so one does the work of three hooks.
  const ref = (wrapper: unknown): void => declaration.attach(elementOf(wrapper), props)
  return () => {
    const rest = { ref }
    props = sortAttrs(attrs, rest)
    const children = slots.target ?? slots.default
    const { tag = 'span' } = props
    return typeof tag === 'string' ? h(tag, rest, children?.()) : h(tag, rest, children)
  }
}

function createTrigger(kind: Kind, name: string): unknown {
  return defineComponent({
    name,
    inheritAttrs: false,
    emits: 'show shown hide hidden enabled disabled update:show update:disabled'.split(' '),
    setup(_, { expose }) {
      if (process.env.NODE_ENV !== 'production') warnOnUseWithoutDisplay()
      const declaration = new ComponentDeclaration(kind, getCurrentInstance()!)
      expose<TriggerMethods>({
        open: () => void declaration.command('show'),
        close: () => void declaration.command('hide'),
        toggle: () => void declaration.command('toggle'),
        enable: () => declaration.switch(false),
        disable: () => declaration.switch(true),
      })
      return ('target' in declaration.owner.attrs ? attachToTarget : wrapTarget)(declaration)
    },
  })
}

export const TooltipTrigger = /* @__PURE__ */ createTrigger(
  'tooltip',
  'TooltipTrigger',
) as TriggerComponent<'content'>

export const PopoverTrigger = /* @__PURE__ */ createTrigger(
  'popover',
  'PopoverTrigger',
) as TriggerComponent<'content' | 'title'>
