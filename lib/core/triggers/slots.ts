// A trigger component's slots, as content functions. The display calls them, so a closed card costs nothing.
import {
  Comment,
  Fragment,
  h,
  handleError,
  isVNode,
  Text,
  type Slot,
  type VNode,
  type VNodeChild,
} from 'vue'
import { bus } from '../../bus/bus'
import type { SlotContent } from '../../bus/request'
import type { Content } from '../../options/types'
import { RENDER_FUNCTION } from '../../vue/errorCodes'
import { dependOn } from '../../vue/revisions'
import { warnOfRowSlotProps } from '../warnings/features'
import { warnOfPeerSlotProps } from '../warnings/forms'
import type { ComponentTrigger } from './types'

/** What a slot draws: strings for its text, VNodes for the rest. */
function leavesOf(node: VNodeChild): (string | VNode)[] {
  if (Array.isArray(node)) return node.flatMap(leavesOf)
  if (!isVNode(node)) return node ? [String(node)] : []
  if (node.type === Comment) return []
  return node.type === Fragment || node.type === Text
    ? leavesOf(node.children as VNodeChild)
    : [node]
}

/** A slot renders in a component of its own, so that Vue updates it in the usual order. */
const SlotView = (props: { render(): VNodeChild }): VNodeChild => props.render()

/** Returns nothing if the component has no slot of this name. */
export function slotContent(trigger: ComponentTrigger, name: string): Content {
  const { kind, owner } = trigger
  /** A slot closes over its `v-for` row, so a tip that keeps its row keeps this version of it. */
  const slotAsRead = owner.slots[name]
  if (!slotAsRead) return

  const content: SlotContent = (target, tip) => {
    const close = (): void => bus.emit(`hide::${kind}`, { target })

    function render(slot?: Slot | false | null): VNode[] | undefined {
      // A slot may read the target's attributes, and is made anew when its trigger renders.
      dependOn(target)
      dependOn(trigger.element)
      const props = { target, close, ...tip?.props() }
      if (process.env.NODE_ENV !== 'production') warnOfRowSlotProps(warnOfPeerSlotProps(props))
      return slot ? slot(props) : undefined
    }

    function renderCard(): VNodeChild {
      const isGone = tip?.isFinal() || !trigger.element || target?.isConnected === false
      try {
        // The data of a row that has gone may be gone too, so only a draft renders again.
        return render(isGone ? tip?.hasDraft() && slotAsRead : owner.slots[name])
      } catch {
        // The trial render below meets the same error, and reports it.
      }
    }

    try {
      // A trial render shows whether there is anything to draw, and whether it is only text.
      const leaves = leavesOf(render(trigger.element && owner.slots[name]))
      if (!leaves.some(isVNode)) return h(Text, leaves.join(''))
      return h(SlotView, { key: owner.uid + name, render: renderCard })
    } catch (error) {
      handleError(error, owner, RENDER_FUNCTION, false)
    }
  }
  content.isSlot = true
  return content as unknown as Content
}
