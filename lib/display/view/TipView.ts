import {
  defineComponent,
  getCurrentInstance,
  h,
  Teleport,
  type ComponentInternalInstance,
  type PropType,
  type VNode,
} from 'vue'
import { BUILT_IN, tipElements } from '../../bus/request'
import { flag } from '../../dom/flag'
import { logicalParents } from '../../dom/logicalTree'
import { listen } from '../../dom/listen'
import { elementOf, sourceOf } from '../../dom/tree'
import { remove } from '../life/effects'
import { trackTip } from '../life/track'
import { customAnchor } from '../place/anchor'
import { placementOf } from '../place/options'
import { createPlacer, fitContent } from '../place/position'
import { attachedTarget, type Tip } from '../tips'
import { nameOf } from './aria'
import { createFocusKeeper } from './focus'
import { hostOf } from './host'
import { PARTS, renderPart } from './parts'
import { containRenderErrors } from './renderErrors'

/** Fields that nothing is typed in. */
const CHOICE = 'select,[type=checkbox],[type=radio],[type=range]'

/**
 * The content is drawn by the display, but belongs to the trigger: it injects, resolves components
 * and reports errors as if it stood there. Vue has no public way to say so.
 */
function adoptOwner(owner?: ComponentInternalInstance | null): void {
  if (!owner) return
  const { provides, appContext } = owner as typeof owner & { provides: object }
  Object.assign(getCurrentInstance()!, { provides, appContext, parent: owner })
}

/** Reads what is not drawn but must be followed: loading, and reactive state in the tip's place. */
function readFollowed({ target, options, parts }: Tip): unknown {
  try {
    return [parts.loading, customAnchor(target, options), placementOf(target, options)]
  } catch {
    // Placing the tip reports it.
  }
}

export const TipView = /* @__PURE__ */ defineComponent({
  props: { tip: { type: Object as PropType<Tip>, required: true } },
  setup(props) {
    const { tip } = props
    const { kind, target, key, parts, view } = tip
    adoptOwner(tip.resolved.owner)
    if (process.env.NODE_ENV !== 'production') containRenderErrors()

    const placer = createPlacer({
      target,
      defaultPlacement: BUILT_IN[kind].placement,
      isFrozen: () => !!tip.life.detached,
    })
    const focus = createFocusKeeper(tip)
    const findHost = (): Element | null => hostOf(target, tip.options.container, view.element)
    view.host = findHost()

    const { stepAfterRender } = trackTip(tip, {
      show() {
        const element = view.element!
        if (attachedTarget(tip)) view.host = findHost()
        // Moving a popover in the DOM closes it.
        if (!element.showPopover) element.style.display ||= 'flex'
        else if (element.isConnected && !element.matches(':popover-open')) element.showPopover()
      },
      measure() {
        try {
          placer.measure(view.element!, tip.options)
        } catch (error) {
          // A `placement` function that throws would do so at every change.
          remove(tip)
          throw error
        }
      },
      move: placer.move,
      finish() {
        fitContent(view.element!)
        focus.update(view.element!)
        if (!tip.life.detached) view.marks?.mark(tip.id, view.element!)
      },
      release: placer.release,
    })

    function input(event: Event): void {
      view.typedIn ||= !sourceOf(event)!.matches(CHOICE)
    }

    function onVnodeBeforeMount({ el }: VNode): void {
      const element = (view.element = el as HTMLElement)
      tipElements.set(element, tip)
      logicalParents.set(element, target)
      const pointerover = (): unknown => (view.isHovered = true)
      const pointerout = (): unknown => (view.isHovered = false)
      listen({ focusin: focus.onFocusin, input, pointerover, pointerout }, element)
    }

    return () => {
      const { options } = tip
      const isOpen = tip.state === 'open'
      if (isOpen && !tip.life.detached) readFollowed(tip)
      // After the patch, and before the paint that the next frame would be too late for.
      stepAfterRender()
      const box = h(
        'div',
        {
          onVnodeBeforeMount,
          id: tip.id,
          class: ['tipbus-tip', options.customClass],
          popover: 'manual',
          role: kind === 'tooltip' ? 'tooltip' : 'dialog',
          tabindex: -1,
          inert: flag(!isOpen),
          ...(kind === 'popover' && nameOf(key, parts.title, view.marks)),
          'data-kind': kind,
          'data-variant': options.variant,
          'data-closing': flag(!isOpen),
          'data-instant': flag(!options.animation || (isOpen && view.takesOver)),
          'data-contained': flag(view.host && view.host === elementOf(options.container, target)),
          'data-passive': flag(!options.interactive),
        },
        [
          ...PARTS.map((part) => renderPart(part, `${key}-${part}`, parts[part], tip.resolved)),
          options.arrow && h('div', { class: 'tipbus-arrow' }),
        ],
      )
      return h(Teleport, { to: view.host ?? 'body', disabled: !view.host }, [box])
    }
  },
})
