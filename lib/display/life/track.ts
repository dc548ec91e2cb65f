// Keeps a tip up to date with the page.
import { onScopeDispose } from 'vue'
import { bus } from '../../bus/bus'
import type { TipRequest } from '../../bus/request'
import { keepFocus } from '../../common/focus'
import { readAloud } from '../../common/liveRegion'
import { isUsable } from '../../dom/tabStops'
import { ancestors } from '../../dom/tree'
import { markOpen } from '../../geometry/position'
import { isFrozen } from '../../vue/useFreeze'
import { fitContent } from '../place/fit'
import type { Phases } from '../place/phases'
import { createPlacer } from '../place/placer'
import { remove, type Tip } from '../tips'
import { focusContent, mayTakeFocus, ownsFocus } from '../view/focus'
import { putOnScreen } from '../view/host'
import { isDrawnEmpty } from '../view/parts'
import { warnOfNamelessControl } from '../warnings'
import { isMessage } from './holds'
import { observeData } from './targetData'

/** What an open tip does in each phase of a step. */
export function phasesOf(tip: Tip, element: HTMLElement): Phases {
  const { kind, target, parts, view } = tip
  const placer = createPlacer(tip, element, tip.context.input)
  let isFocusPlaced = false
  /** The message that screen readers have been told. */
  let messageRead: TipRequest | undefined
  let stopReading: (() => void) | undefined
  tip.stateScope.run(() => {
    onScopeDispose(() => stopReading?.())
    // A card may be filled and emptied again between two steps.
    observeData(element, noteFilling)
  })

  function measure(): void {
    if (isFrozen(ancestors(target))) return
    try {
      placer.measure()
    } catch (error) {
      // A `placement` function that throws would do so at every change.
      remove(tip)
      throw error
    }
  }

  function updateFocus(): void {
    const takesFocus = kind === 'popover' && tip.options.autoFocus && mayTakeFocus(tip)
    if (takesFocus) isFocusPlaced ||= focusContent(element, view, parts.loading > 0)
    keepFocus(view, isUsable)
    if (!ownsFocus(view)) view.focused = null

    const control = view.aria?.control()
    const isDead = control && (control.matches(':disabled') || !control.isConnected)
    if (isDead && tip.life.holds.includes('focus')) {
      bus.emit(`hide::${kind}`, { target, trigger: 'focus' })
    }
  }

  /** A message describes nothing, or screen readers would say it twice. */
  function readMessage(): void {
    view.aria?.unlink()
    if (messageRead === tip.request || parts.loading) return
    messageRead = tip.request
    stopReading?.()
    stopReading = readAloud(element)
  }

  function describeControl(): void {
    stopReading?.()
    if (tip.anchor) view.aria?.link(element)
  }

  function noteFilling(): void {
    view.wasFilled = !parts.loading && (view.wasFilled || !isDrawnEmpty(element))
  }

  function finish(): void {
    fitContent(element)
    markOpen(element)
    updateFocus()
    noteFilling()
    if (isMessage(tip.life)) readMessage()
    else describeControl()
    if (process.env.NODE_ENV !== 'production' && kind === 'tooltip') {
      warnOfNamelessControl(view.aria?.control(), tip.options.content)
    }
  }

  return { ...placer, show: () => putOnScreen(tip, element), measure, finish }
}

/** Lets the concerns catch up with the page, then has the machine decide. */
export function checkTip(tip: Pick<Tip, 'concerns' | 'send'>, input: 'look' | 'change'): void {
  for (const concern of tip.concerns) concern.update?.()
  tip.send(input)
}

/** Tells a tip of the page's changes until its state changes. Returns a function that does so once more. */
export function trackTip(tip: Tip, phases?: Phases): (() => void) | undefined {
  const check = (): void => checkTip(tip, 'change')
  return tip.stateScope.run(() => tip.context.track(tip, { check, ...phases }))
}
