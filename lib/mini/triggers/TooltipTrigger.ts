import {
  callWithErrorHandling,
  Comment,
  Fragment,
  getCurrentInstance,
  h,
  type ComponentInternalInstance,
  type VNode,
} from 'vue'
import { bus } from '../../bus/bus'
import { elementOf } from '../../dom/tree'
import { isBlank } from '../../options/content'
import { RENDER_FUNCTION } from '../../vue/errorCodes'
import { dependOn } from '../../vue/revisions'
import { sortAttrs } from '../../vue/sortAttrs'
import type { Content, TriggerComponent, TriggerOptions, TriggerProps } from '../types'
import { warnOfBadComponent, warnOfSlotProps } from '../warnings'
import { declare } from './declarations'
import { PROPS } from './props'

/** The `content` slot, as a content function. The display calls it, so a closed card costs nothing. */
function slotContent(owner: ComponentInternalInstance): Content {
  return (target) => {
    const props = { target, close: () => bus.emit('hide::tooltip', { target }) }
    if (process.env.NODE_ENV !== 'production') warnOfSlotProps(props)
    const slot = owner.slots.content!
    const nodes = callWithErrorHandling(slot, owner, RENDER_FUNCTION, [props])
    const isDrawn = (node: VNode): boolean => node.type !== Comment && !isBlank(node)
    return nodes?.some(isDrawn) && h(Fragment, nodes)
  }
}

/**
 * A tooltip or a hover card on what it wraps. Hover, keyboard focus and a long press open it.
 * Its events `show`, `shown`, `hide` and `hidden` each carry a notice.
 */
export const TooltipTrigger = {
  name: 'TooltipTrigger',
  inheritAttrs: false,
  emits: ['show', 'shown', 'hide', 'hidden'],
  setup() {
    const owner = getCurrentInstance()!
    const { attrs, slots, emit } = owner
    if (process.env.NODE_ENV !== 'production') warnOfBadComponent(owner)
    let props: TriggerProps
    let element: HTMLElement | null

    const read = (): TriggerOptions => {
      dependOn(element)
      // A selector's rows cannot share one id.
      const id = props.selector ? undefined : props.id
      return { ...props, id, content: slots.content ? slotContent(owner) : props.content }
    }

    // Vue calls a function ref at mount, update and unmount, so one does the work of three hooks.
    const ref = (wrapper: unknown): void => {
      if (element) declare(element)
      element = elementOf(wrapper)
      if (element) declare(element, { owner, emit, read, selector: props.selector })
    }

    return () => {
      const rest = { ref }
      props = sortAttrs<TriggerProps>(PROPS, attrs, rest)
      return h((props.tag ?? 'span') as string, rest, { default: slots.target ?? slots.default })
    }
  },
  // Its props are read from its attributes, so Vue cannot infer its type.
} as unknown as TriggerComponent
