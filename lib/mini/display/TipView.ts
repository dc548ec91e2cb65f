import { defineComponent, h, isVNode, Teleport, type VNode } from 'vue'
import { flag } from '../../dom/attributes'
import { afterFade } from '../../dom/fade'
import { readAloud } from '../../dom/liveRegion'
import { adoptOwner } from '../../dom/owner'
import { containRenderErrors } from '../../dom/renderErrors'
import { ancestors } from '../../dom/tree'
import { LAYER } from '../../layers/markup'
import { tipTargets } from '../request'
import { warnOfBadTip } from '../warnings'
import { follow } from './follow'
import { place } from './place'
import { controlOf, describe } from './target'
import { isMessage, isOpen, tips, type Tip } from './tips'

const TipView = /* @__PURE__ */ defineComponent(
  ({ tip }: { tip: Tip }) => {
    const { target, id, undos } = tip
    adoptOwner(tip.sender?.owner)
    if (process.env.NODE_ENV !== 'production') containRenderErrors()
    // Outside the dialog that holds its target, a tip would be inert, or a press in it would close that.
    const host = ancestors(target).find((node) => node.matches(LAYER + ',:fullscreen:not(html)'))

    const source = target && controlOf(target)
    /** What screen readers have last been told, and its undo. */
    let told: string | undefined
    let untell: (() => void) | null | undefined

    /** A message is read aloud, and any other tip describes its control. */
    const tell = (element: HTMLElement): void => {
      const message = isMessage(tip) ? element.textContent : ''
      if (message === told) return
      untell?.()
      told = message
      untell = message ? readAloud(element) : source && describe(source, id)
    }

    const step = (): void => {
      if (!isOpen(tip)) return
      if (!tip.canShow()) return tip.remove()
      tell(tip.element!)
      place(tip)
    }

    const onVnodeMounted = ({ el }: VNode): void => {
      // A hook that ran before this one may have closed it.
      if (!isOpen(tip)) return
      const element = (tip.element = el as HTMLElement)
      // The pointer and focus in a tip hold it as they would on its trigger, if it has one.
      if (tip.sender || tip.holds.size) tipTargets.set(element, target)
      // The browser leads Tab from the source through the tip's controls.
      element.showPopover?.(source instanceof HTMLElement ? { source } : {})
      undos.push(afterFade(element, tip.announceShown), () => {
        untell?.()
        if (element.matches(':focus-within')) source?.focus()
      })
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
        'data-variant': options.variant,
        'data-closing': flag(isClosing),
        'data-instant': flag(!options.animation || (tip.takesOver && !isClosing)),
        'data-passive': flag(!options.interactive),
      }
      return h(Teleport, { to: host ?? 'body', disabled: !host }, [
        h('div', attrs, [
          h('div', { class: 'tipbus-content', 'data-text': flag(!isVNode(body)) }, body as string),
          options.arrow && h('div', { class: 'tipbus-arrow' }),
        ]),
      ])
    }
  },
  { props: ['tip'] },
)

export function renderTips(): VNode[] {
  return [...tips].filter((tip) => tip.state).map((tip) => h(TipView, { key: tip.key, tip }))
}
