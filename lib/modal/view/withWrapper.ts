import { Fragment, h, nextTick, type VNode, type VNodeArrayChildren } from 'vue'
import { activeElement, focusInPlace } from '../../dom/focus'

/** A component patches its nodes in whichever element they are. A bare fragment does not. */
const Movable = ({ content }: { content: VNode }): VNode => content

function keepFocus(): void {
  const focused = activeElement()
  nextTick().finally(() => activeElement() === document.body && focusInPlace(focused))
}

/**
 * Renders children inside an optional wrapper, after its one child, and keeps their state.
 *
 * Vue mounts children afresh when their parent changes, and a `<Teleport>` needs its target to exist
 * first. So they are rendered beside the wrapper, and their nodes are moved.
 */
export function withWrapper(
  children: VNodeArrayChildren,
  renderWrapper: (hooks: object) => VNode | undefined,
): VNodeArrayChildren {
  const content = h(Fragment, children)
  const hooks = {
    onVnodeBeforeMount({ el }: VNode) {
      keepFocus()
      const nodes = [...content.el!.parentNode.childNodes]
      el!.append(...nodes.slice(nodes.indexOf(content.el), nodes.indexOf(content.anchor) + 1))
    },
    onVnodeBeforeUnmount({ el }: VNode) {
      keepFocus()
      el!.before(...[...el!.childNodes].slice(1))
    },
  }
  return [h(Movable, { content }), renderWrapper(hooks)]
}
