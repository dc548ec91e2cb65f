// Leads Tab through a tip's controls in browsers with no `showPopover({ source })`, and in focus traps.
import { focusTrigger } from '../../../core/display/focus'
import { openTips, type Tip } from '../../../core/display/tips'
import type { Feature } from '../../../core/feature'
import { tipElements } from '../../../core/page'
import { afterHandlers, consume } from '../../../dom/listen'
import { focusFirst, isTab, tabStops } from '../../../dom/tabStops'
import { move, type Detour } from './steer'

function detourOf(tip: Tip): Detour | [] {
  const { anchor: trigger, options, layer } = tip
  const element = layer?.isActive() && layer.element()
  if (!element || !trigger) return []
  return {
    element,
    trigger,
    stops: options.interactive ? tabStops(element) : [],
    focusTrigger: () => focusFirst(tabStops(trigger, true), true) || focusTrigger(tip),
  }
}

const detours = (): Detour[] => openTips().flatMap(detourOf)

function keydown(event: KeyboardEvent): void {
  if (!isTab(event) || !event.eventPhase || !openTips().length) return
  // Handlers in a tip have the key first. Those around its trigger come after the tip.
  const path = event.composedPath()
  const root = path.find((node) => tipElements.has(node as Element)) ?? path[0]
  const step = (): void => {
    if (!event.defaultPrevented && move(detours, event.shiftKey)) consume(event)
  }
  afterHandlers(event, step, root)
}

export const tabOrder: Feature = { serve: () => [{ on: { keydown } }] }
