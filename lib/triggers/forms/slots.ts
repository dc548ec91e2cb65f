import {
  Comment,
  Fragment,
  h,
  handleError,
  isVNode,
  onErrorCaptured,
  Text,
  type SetupContext,
  type Slot,
  type VNode,
  type VNodeChild,
} from 'vue'
import { bus } from '../../bus/bus'
import type { SlotContent } from '../../bus/request'
import type { Content, Kind } from '../../options/types'
import { RENDER_FUNCTION } from '../../vue/errorCodes'
import { dependOn } from '../../vue/revisions'
import { hasVapor } from '../../vue/vapor'
import { warnOfPeerSlotProps } from '../warnings/forms'
import type { ComponentDeclaration } from './types'

/** What a slot draws: strings for its text, VNodes for the rest. */
export function leavesOf(node: VNodeChild): (string | VNode)[] {
  if (Array.isArray(node)) return node.flatMap(leavesOf)
  if (!isVNode(node)) return node ? [String(node)] : []
  if (node.type === Comment) return []
  return node.type === Fragment || node.type === Text
    ? leavesOf(node.children as VNodeChild)
    : [node]
}

/** A slot renders in a component of its own, so that Vue updates it in the usual order. */
const SlotView = (props: { render(): VNodeChild }): VNodeChild => props.render()

/** What Vue calls the phase of an update, in development and in production. */
const UPDATE_PHASE = /component update$|runtime-15$/

/**
 * A Vapor slot updates itself, also in the tick that removes its trigger and the data that it reads.
 * Its tip is about to close, so what it throws then is no fault of the application's.
 */
const SlotBoundary = {
  props: ['isGone'],
  setup(props: { isGone(): boolean }, { slots }: SetupContext): () => VNode | undefined {
    onErrorCaptured((_, __, phase) => !(UPDATE_PHASE.test(phase) && props.isGone()))
    return () => slots.default?.()[0]
  },
}

export function slotContent(kind: Kind, trigger: ComponentDeclaration, name: string): Content {
  const { owner } = trigger
  /** A slot closes over its `v-for` row, so a tip that keeps its row keeps this version of it. */
  const slotAsRead = owner.slots[name]

  const content: SlotContent = (target, tip) => {
    const close = (): void => bus.emit(`hide::${kind}`, { target })

    function render(slot?: Slot | null): VNode[] | undefined {
      // A slot may read the target's attributes, and is made anew when its trigger renders.
      dependOn(target)
      dependOn(trigger.element)
      const props = { target, close, ...tip?.props() }
      return slot?.(process.env.NODE_ENV === 'production' ? props : warnOfPeerSlotProps(props))
    }

    const isGone = (): boolean => !trigger.element || target?.isConnected === false

    function renderCard(): VNodeChild {
      // The data of a row that has gone may be gone too, so its card must not render again.
      if (tip?.isFinal() || isGone()) return render(tip?.hasDraft() ? slotAsRead : null)
      try {
        return render(owner.slots[name])
      } catch {
        // The trial render below meets the same error, and reports it.
      }
    }

    try {
      // A trial render shows whether there is anything to draw, and whether it is only text.
      const leaves = leavesOf(render(trigger.element && owner.slots[name]))
      if (!leaves.some(isVNode)) return h(Text, leaves.join(''))
    } catch (error) {
      handleError(error, owner, RENDER_FUNCTION, false)
      return
    }
    const card = (): VNode => h(SlotView, { key: owner.uid + name, render: renderCard })
    return hasVapor() ? h(SlotBoundary, { isGone }, card) : card()
  }
  content.isSlot = true
  return content as never
}
