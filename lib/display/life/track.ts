// Keeps a tip up to date with the page.
import { bus } from '../../bus/bus'
import { BUILT_IN } from '../../bus/request'
import { createPlacer, fitContent } from '../place/position'
import { track, type Phases, type Tracker } from '../place/tracking'
import { attachedTarget, remove, type Tip } from '../tips'
import { focusContent, keepFocus } from '../view/focus'
import { hostOf } from '../view/host'
import { isDrawnEmpty } from '../view/parts'
import { warnOfNamelessControl } from '../warnings'
import { isAskedFor } from './machine'

/** What an open tip does in each phase of a step. */
export function phasesOf(tip: Tip): Phases {
  const { kind, target, parts, view } = tip
  const isFrozen = (): boolean => !!tip.life.detached
  const placer = createPlacer({ target, defaultPlacement: BUILT_IN[kind].placement, isFrozen })
  let isFocusPlaced = false

  function show(): void {
    const element = view.element!
    if (attachedTarget(tip)) view.host = hostOf(target, tip.options.container, element)
    if (!element.showPopover) element.style.display ||= 'flex'
    // Moving a popover in the DOM closes it.
    else if (element.isConnected && !element.matches(':popover-open')) {
      // Browsers focus an `[autofocus]` control now or in the next frame, unless it is inert.
      if (!isAskedFor(tip.life) && element.querySelector('[autofocus]')) {
        element.inert = true
        requestAnimationFrame(() => (element.inert = tip.state !== 'open'))
      }
      element.showPopover()
    }
  }

  function measure(): void {
    try {
      placer.measure(view.element!, tip.options)
    } catch (error) {
      // A `placement` function that throws would do so at every change.
      remove(tip)
      throw error
    }
  }

  function updateFocus(): void {
    const takesFocus = kind === 'popover' && tip.options.autoFocus && isAskedFor(tip.life)
    if (takesFocus) isFocusPlaced ||= focusContent(view, parts.loading > 0)
    keepFocus(view)

    const control = view.aria?.control()
    const isDead = control && (control.matches(':disabled') || !control.isConnected)
    if (isDead && tip.life.holds.includes('focus')) {
      bus.emit(`hide::${kind}`, { target, trigger: 'focus' })
    }
  }

  function finish(): void {
    const element = view.element!
    fitContent(element)
    updateFocus()
    view.dropdowns?.adopt()
    view.wasFilled = !parts.loading && (view.wasFilled || !isDrawnEmpty(element))
    if (!isFrozen()) view.aria?.link(element)
    if (process.env.NODE_ENV !== 'production' && kind === 'tooltip') {
      warnOfNamelessControl(view.aria?.control(), tip.options.content)
    }
  }

  return { show, measure, move: placer.move, finish, release: placer.release }
}

/** Tells a tip whenever the page may have changed around it, until its state changes. */
export function trackTip(tip: Tip, phases?: Phases): Tracker {
  const { target, state } = tip
  return track({
    target,
    element: () => tip.view.element,
    options: () => tip.options,
    isActive: () => tip.state === state,
    // A hide that is overdue may be waiting for the pointer to leave the gap.
    followsPointer: () => !!(tip.options.followCursor || tip.life.timer),
    check: () => tip.send('change'),
    ...phases,
  })
}
