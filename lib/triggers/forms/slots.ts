import {
  Comment,
  defineComponent,
  Fragment,
  h,
  isVNode,
  onErrorCaptured,
  Text,
  type VNode,
  type VNodeChild,
} from 'vue'
import { bus } from '../../bus/bus'
import type { ContentFunction, Kind } from '../../bus/options'
import { dependOn } from '../../dom/revisions'
import { hasVapor } from '../../dom/vapor'
import { warnOfPeerSlotProps } from '../warnings/forms'
import type { ComponentTrigger } from './ComponentTrigger'

/** What a slot draws: strings for its text, VNodes for the rest. */
function leavesOf(node: VNodeChild): (string | VNode)[] {
  if (Array.isArray(node)) return node.flatMap(leavesOf)
  if (!isVNode(node)) return node ? [String(node)] : []
  if (node.type === Comment) return []
  return node.type === Fragment || node.type === Text
    ? leavesOf(node.children as VNodeChild)
    : [node]
}

/** What Vue calls the phase of an update, in development and in production. */
const UPDATE_PHASE = /component update$|runtime-15$/

/**
 * A Vapor slot updates itself, also in the tick that removes its trigger and the data that it reads.
 * Its tip is about to close, so what it throws then is no fault of the application's.
 */
const SlotBoundary = /* @__PURE__ */ defineComponent(
  (props: { isGone(): boolean }, { slots }) => {
    onErrorCaptured((_, __, phase) => !(UPDATE_PHASE.test(phase) && props.isGone()))
    return () => slots.default!()[0]
  },
  { props: ['isGone'] },
)

function createContent(kind: Kind, trigger: ComponentTrigger, name: string): ContentFunction {
  function render(target: HTMLElement): VNode[] | undefined {
    // A slot may read the target's attributes, and is made anew when its trigger renders.
    dependOn(target)
    dependOn(trigger.element)
    const slot = trigger.element && trigger.owner.slots[name]
    const props = { target, close: () => bus.emit(`hide::${kind}`, { target }) }
    return slot?.(process.env.NODE_ENV === 'production' ? props : warnOfPeerSlotProps(props))
  }
  // The slot renders in a component of its own, so that Vue updates it in the usual order.
  // The data of a row that has been removed is gone too, so its card must not render again.
  const TipSlot = ({ target }: { target: HTMLElement }): VNodeChild =>
    target?.isConnected === false ? null : render(target)
  TipSlot.props = ['target']

  return (target) => {
    const leaves = leavesOf(render(target))
    if (!leaves.some(isVNode)) {
      const text = leaves.join('')
      return text.trim() && h(Text, text)
    }
    const card = (): VNode => h(TipSlot, { target })
    const isGone = (): boolean => !trigger.element || target?.isConnected === false
    return hasVapor() ? h(SlotBoundary, { isGone }, card) : card()
  }
}

const contents = /* @__PURE__ */ new WeakMap<ComponentTrigger, Record<string, ContentFunction>>()

/** A slot as content. It is one function for good: the display would take another for new content. */
export function slotContent(kind: Kind, trigger: ComponentTrigger, name: string): ContentFunction {
  if (!contents.has(trigger)) contents.set(trigger, {})
  return (contents.get(trigger)![name] ??= createContent(kind, trigger, name))
}
