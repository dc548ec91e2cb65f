import { h, Teleport, type VNode } from 'vue'
import { controlOf } from '../../common/control'
import { afterFade } from '../../dom/fade'
import { hadFocus, keepFocus, noteInput } from '../../common/focus'
import { tipAttrs } from '../../common/tipAttrs'
import { flag } from '../../dom/attributes'
import { activeElement, focusInPlace } from '../../dom/focus'
import { listen } from '../../dom/listen'
import { ancestors } from '../../dom/tree'
import { LAYER } from '../../layers/markup'
import { openDialogs } from '../../layers/topLayer'
import { freeze } from '../../vue/freeze'
import { adoptOwner } from '../../vue/owner'
import { containRenderErrors } from '../../vue/renderErrors'
import { isFrozen, useFreeze } from '../../vue/useFreeze'
import { tipTargets } from '../request'
import { warnOfBadTip } from '../warnings'
import { createAria } from './aria'
import { follow } from './follow'
import { createPlacer } from './place'
import { canShow } from './rules'
import { isOpen, tips, type Tip } from './tips'

/** Puts a tip in the top layer, and keeps it up to date until it closes. Returns that update. */
function putOnScreen(tip: Tip, element: HTMLElement): () => void {
  const { target, undos } = tip
  const control = target && controlOf(target)
  const place = createPlacer(tip, element)
  const updateAria = createAria(tip, element)

  function step(): void {
    if (!isOpen(tip)) return
    if (!canShow(tip)) return tip.remove()
    place()
    keepFocus(tip)
    updateAria()
  }

  tip.element = element
  // The pointer and focus in a tip hold it as they would on its trigger, if it has one.
  if (tip.sender || tip.holds.size) tipTargets.set(element, target)
  listen(
    { focusin: () => (tip.focused = activeElement()), input: (event) => noteInput(tip, event) },
    element,
  )
  // The browser leads Tab from the source through the tip's controls. A source costs it a layout.
  const isSource = control instanceof HTMLElement && control.tabIndex >= 0
  element.showPopover?.(isSource ? { source: control } : {})
  undos.push(afterFade(element, tip.announceShown), () => hadFocus(tip) && focusInPlace(control))
  step()
  if (isOpen(tip)) follow(tip, step)
  return step
}

const TipView = {
  props: ['tip'],
  setup({ tip }: { tip: Tip }) {
    adoptOwner(tip.sender?.owner)
    if (process.env.NODE_ENV !== 'production') containRenderErrors()
    // Outside the dialog that holds its target, a tip would be inert, or a press in it would close that.
    const host = tip.target
      ? ancestors(tip.target).find((node) => node.matches(LAYER + ',:fullscreen:not(html)'))
      : openDialogs()[0]
    /** What it has last drawn. */
    let drawn: VNode
    tip.undos.push(() => freeze(drawn))
    useFreeze(() => isFrozen(ancestors(tip.target)))
    let step: (() => void) | undefined

    function onVnodeMounted({ el }: VNode): void {
      // A hook that ran before this one may have closed it.
      if (isOpen(tip)) step = putOnScreen(tip, el as HTMLElement)
    }

    return () => {
      const { id, options, content } = tip
      if (process.env.NODE_ENV !== 'production') warnOfBadTip(options, content)
      const attrs = {
        ...tipAttrs('tooltip', options, isOpen(tip), tip.takesOver),
        id,
        role: 'tooltip',
        'data-mini': '',
        onVnodeMounted,
        onVnodeUpdated: step,
      }
      const isText = typeof content !== 'object'
      drawn = h('div', attrs, [
        h('div', { class: 'tipbus-content', 'data-text': flag(isText) }, content as VNode),
        options.arrow && h('div', { class: 'tipbus-arrow' }),
      ])
      return host ? h(Teleport, { to: host }, drawn) : drawn
    }
  },
}

export function renderTips(): VNode[] {
  return [...tips]
    .filter((tip) => tip.state !== 'delayed')
    .map((tip) => h(TipView, { key: tip.key, tip }))
}
