import { h, isVNode, Teleport, type VNode } from 'vue'
import { flag } from '../../dom/attributes'
import { afterFade } from '../../dom/fade'
import { readAloud } from '../../dom/liveRegion'
import { ancestors } from '../../dom/tree'
import { LAYER } from '../../layers/markup'
import { adoptOwner } from '../../vue/owner'
import { containRenderErrors } from '../../vue/renderErrors'
import { tipTargets } from '../request'
import { warnOfBadTip } from '../warnings'
import { follow } from './follow'
import { createPlacer } from './place'
import { controlOf, describe } from './target'
import { isMessage, isOpen, tips, type Tip } from './tips'

const TipView = {
  props: ['tip'],
  setup({ tip }: { tip: Tip }) {
    const { target, id, undos } = tip
    adoptOwner(tip.sender?.owner)
    if (process.env.NODE_ENV !== 'production') containRenderErrors()
    // Outside the dialog that holds its target, a tip would be inert, or a press in it would close that.
    const host = ancestors(target).find((node) => node.matches(LAYER + ',:fullscreen:not(html)'))

    /** The message that screen readers have last been told, or the control that the tip describes. */
    let told: string | HTMLElement | null
    let untell: (() => void) | null | undefined

    let place: (() => void) | undefined

    const tell = (): void => {
      const news = isMessage(tip) ? tip.element!.textContent : controlOf(target)
      if (news === told) return
      told = news
      untell?.()
      untell = isMessage(tip)
        ? readAloud(tip.element!)
        : target && describe(news as HTMLElement, id)
    }

    const step = (): void => {
      if (!isOpen(tip)) return
      if (!tip.canShow()) return tip.remove()
      tell()
      place?.()
    }

    const onVnodeMounted = ({ el }: VNode): void => {
      // A hook that ran before this one may have closed it.
      if (!isOpen(tip)) return
      const element = (tip.element = el as HTMLElement)
      const source = controlOf(target)
      // The pointer and focus in a tip hold it as they would on its trigger, if it has one.
      if (tip.sender || tip.holds.size) tipTargets.set(element, target)
      // The browser leads Tab from the source through the tip's controls. A source costs it a layout.
      element.showPopover?.(source instanceof HTMLElement && source.tabIndex >= 0 ? { source } : {})
      undos.push(afterFade(element, tip.announceShown), () => {
        untell?.()
        if (element.matches(':focus-within')) source?.focus()
      })
      place = createPlacer(tip, element)
      step()
      if (isOpen(tip)) follow(tip, step)
    }

    return () => {
      const options = tip.options.value
      const body = tip.body.value
      const isClosing = !isOpen(tip)
      if (process.env.NODE_ENV !== 'production') warnOfBadTip(options, body)
      const attrs = {
        onVnodeMounted,
        onVnodeUpdated: step,
        id,
        class: ['tipbus-tip', options.customClass],
        popover: 'manual',
        role: 'tooltip',
        tabindex: -1,
        inert: flag(isClosing),
        'data-kind': 'tooltip',
        'data-mini': '',
        'data-variant': options.variant,
        'data-state': isClosing ? 'closed' : undefined,
        'data-closing': flag(isClosing),
        'data-instant': flag(!options.animation || (tip.takesOver && !isClosing)),
        'data-passive': flag(!options.interactive),
      }
      const box = h('div', attrs, [
        h('div', { class: 'tipbus-content', 'data-text': flag(!isVNode(body)) }, body as string),
        options.arrow && h('div', { class: 'tipbus-arrow' }),
      ])
      return host ? h(Teleport, { to: host }, box) : box
    }
  },
}

export function renderTips(): VNode[] {
  return [...tips].filter((tip) => tip.state).map((tip) => h(TipView, { key: tip.key, tip }))
}
