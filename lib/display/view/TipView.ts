import { defineComponent, h, onScopeDispose, Teleport, type PropType, type VNode } from 'vue'
import { tipAttrs } from '../../common/tipAttrs'
import { tipElements } from '../../common/tipElements'
import { flag } from '../../dom/attributes'
import { logicalParents } from '../../dom/logicalTree'
import { ancestors, elementNear } from '../../dom/tree'
import { isBlank } from '../../options/content'
import { freeze } from '../../vue/freeze'
import { adoptOwner } from '../../vue/owner'
import { containRenderErrors } from '../../vue/renderErrors'
import { isFrozen, useFreeze } from '../../vue/useFreeze'
import { phasesOf, trackTip } from '../life/track'
import { customAnchor, placementOf } from '../place/anchor'
import type { Tip } from '../tips'
import { dialogAria } from './aria'
import { hostOf } from './host'
import { listenInTip } from './listeners'
import { PARTS, renderPart } from './parts'

/** Reads what is not drawn but must be followed: loading, and reactive state in the tip's place. */
function readFollowed({
  target,
  anchor,
  options,
  parts,
}: Pick<Tip, 'target' | 'anchor' | 'options' | 'parts'>): unknown {
  try {
    return [parts.loading, anchor && customAnchor(anchor, options), placementOf(target, options)]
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

    /** What it has last drawn. */
    let drawn: VNode
    tip.stateScope.run(() => onScopeDispose(() => freeze(drawn)))
    useFreeze(() => isFrozen(ancestors(target)))

    view.host = hostOf(target, tip.options.container)
    let stepAfterRender: (() => void) | undefined

    function onVnodeBeforeMount({ el }: VNode): void {
      const element = (view.element = el as HTMLElement)
      tipElements.set(element, tip)
      logicalParents.set(element, target)
      listenInTip(tip, element)
      stepAfterRender = trackTip(tip, phasesOf(tip, element))
      stepAfterRender?.()
    }

    return () => {
      const { options, anchor } = tip
      const isOpen = tip.state === 'open'
      if (isOpen) readFollowed(tip)
      const [titleId, contentId] = PARTS.map((part) => !isBlank(parts[part]) && `${key}-${part}`)
      const byKind =
        kind === 'tooltip'
          ? { role: 'tooltip' }
          : {
              role: 'dialog',
              ...dialogAria(titleId, contentId, anchor && view.aria?.control()),
            }
      // After the patch, and before the paint that the next frame would be too late for.
      stepAfterRender?.()
      drawn = h(
        'div',
        {
          onVnodeBeforeMount,
          id: tip.id,
          ...byKind,
          ...tipAttrs(kind, options, isOpen, view.takesOver),
          'data-contained': flag(view.host && view.host === elementNear(options.container, target)),
        },
        [
          titleId && renderPart('title', titleId, parts.title, tip.resolved),
          contentId && renderPart('content', contentId, parts.content, tip.resolved),
          options.arrow && h('div', { class: 'tipbus-arrow' }),
        ],
      )
      return h(Teleport, { to: view.host ?? 'body', disabled: !view.host }, [drawn])
    }
  },
})
