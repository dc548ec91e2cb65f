import { Comment, Fragment, h, isVNode, Text, type Slot, type VNode, type VNodeChild } from 'vue'
import { bus } from '../bus/bus'
import type { Content, Kind } from '../bus/options'
import { track } from './declarations'

function drawsSomething(node: VNodeChild): boolean {
  if (!isVNode(node)) return !!node
  if (node.type === Fragment) return (node.children as VNodeChild[]).some(drawsSomething)
  return node.type === Text ? !!String(node.children).trim() : node.type !== Comment
}

/** Turns a slot into content. `slot` is asked on every render, and gives none once it is gone. */
export function slotContent(kind: Kind, slot: () => Slot | undefined): Content {
  function render(target: HTMLElement): VNode[] | undefined {
    // A slot may read the target's attributes.
    track(target)
    return slot()?.({ target, close: () => bus.emit(`hide::${kind}`, { target }) })
  }
  // The slot renders in a component of its own, so that Vue updates it in the usual order.
  // The data of a row that has been removed is gone too, so its card must not render again.
  const TipSlot = ({ target }: { target: HTMLElement }): VNodeChild =>
    target.isConnected ? render(target) : null
  TipSlot.props = ['target']
  return (target) => render(target)?.some(drawsSomething) && h(TipSlot, { target })
}
