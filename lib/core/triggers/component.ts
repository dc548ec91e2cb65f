import { getCurrentInstance, h, mergeProps, type SetupContext, type VNode } from 'vue'
import { guard } from '../../dom/guard'
import { elementOf, matches } from '../../dom/tree'
import { PROPS, type TriggerProps } from '../../options/props'
import type { Kind } from '../../options/types'
import { sortAttrs } from '../../vue/sortAttrs'
import type { Feature } from '../feature'
import { appFeatures } from '../page'
import { warnOfMissingMethod } from '../warnings/features'
import { warnOfBadComponent, warnOfPeerSlotProps } from '../warnings/forms'
import { declare, undeclare } from './declarations'
import type { TriggerComponent, TriggerMethods } from './publicTypes'
import type { ComponentTrigger, OnAttach } from './types'

const EMITS = 'show shown hide hidden enabled disabled update:show update:disabled'

function ignore(): void {
  if (process.env.NODE_ENV !== 'production') warnOfMissingMethod()
}

/** What a template ref finds until a feature gives the component its methods. */
const NO_METHODS: TriggerMethods = {
  open: ignore,
  close: ignore,
  toggle: ignore,
  enable: ignore,
  disable: ignore,
}

/** Call it after every render of a trigger component, and with `null` as it unmounts. */
export function attach(trigger: ComponentTrigger, element: HTMLElement | null): void {
  const { kind, props, element: before } = trigger
  const { selector } = props
  if (before && before !== element) undeclare(kind, before, trigger)
  trigger.element = element
  if (element) {
    // A selector that does not parse is reported here, rather than thrown at every hover.
    const isInvalid = selector && guard(() => matches(element, selector)) === undefined
    trigger.selector = isInvalid ? ':not(*)' : selector
    declare(kind, element, trigger)
    if (element !== before && !selector) trigger.onAttach?.(element, props, trigger.owner)
  }
  trigger.controller?.update(before)
}

function wrapTarget(trigger: ComponentTrigger): () => VNode {
  const { attrs, slots } = trigger.owner
  // Vue calls a function ref at mount, update and unmount, so one does the work of three hooks.
  const ref = (wrapper: unknown): void => attach(trigger, elementOf(wrapper))
  const onVnodeUpdated = ({ el }: VNode): void => ref(el)
  return () => {
    const rest = { ref }
    const { tag = 'span' } = (trigger.props = sortAttrs<TriggerProps>(PROPS, attrs, rest))
    // With a `target` prop the default slot is the tip's content, which must not show in the page.
    const children = 'target' in attrs ? undefined : (slots.target ?? slots.default)
    // A component may swap its root element in a render of its own, which calls no ref.
    if (typeof tag !== 'string') return h(tag, mergeProps(rest, { onVnodeUpdated }), children)
    const slotProps = process.env.NODE_ENV === 'production' ? {} : warnOfPeerSlotProps({})
    return h(tag, rest, children?.(slotProps))
  }
}

/** Without `features`, the component has those of its application's plugin. */
export function createTrigger<Own extends Kind>(
  kind: Own,
  name: string,
  onAttach?: OnAttach,
  features?: Feature[],
): TriggerComponent<Own> {
  function setup(_: unknown, { emit }: SetupContext): () => VNode | null {
    const owner = getCurrentInstance()!
    const trigger: ComponentTrigger = { kind, owner, emit, onAttach, element: null, props: {} }
    if (process.env.NODE_ENV !== 'production') warnOfBadComponent(kind, owner)
    owner.exposed = NO_METHODS

    let render: (() => null) | undefined
    for (const feature of features ?? appFeatures.get(owner.appContext.app) ?? []) {
      render = feature.setupTrigger?.(trigger) ?? render
    }
    return render ?? wrapTarget(trigger)
  }

  // The props are read from the attributes, so Vue cannot infer their types.
  return {
    name,
    inheritAttrs: false,
    emits: EMITS.split(' '),
    setup,
  } as unknown as TriggerComponent<Own>
}

/**
 * A tooltip or a hover card on what it wraps. Hover, keyboard focus and a long press open it.
 * Its events `show`, `shown`, `hide` and `hidden` each carry a notice.
 */
export const TooltipTrigger: TriggerComponent<'tooltip'> = /* @__PURE__ */ createTrigger(
  'tooltip',
  'TooltipTrigger',
)
