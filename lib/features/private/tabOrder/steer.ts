// Puts a tip's controls right after its trigger in the Tab order.
import { activeElement, hasFocus } from '../../../dom/focus'
import { afterDefault } from '../../../dom/listen'
import {
  focusFirst,
  hasPositiveTabindex,
  isTabStop,
  stopsAhead,
  tabStops,
  takeOutOfTabOrder,
} from '../../../dom/tabStops'
import { contains, descendants, matches } from '../../../dom/tree'
import { addSentinel, catchTab } from '../../../layers/sentinel'
import { openModals } from '../../../layers/topLayer'

/** An open tip, whose controls follow its trigger in the Tab order. */
export interface Detour {
  element: HTMLElement
  trigger: HTMLElement
  stops: HTMLElement[]
  /** Focuses the trigger's last stop, from which Tab moves on past it. */
  focusTrigger(): void
}

/** Controls with several stops in them, which a script cannot see. */
const SEGMENTED = '[type^=date],[type=time],[type=month],[type=week],[controls]'

/** A tip's stops include those of the native popovers that it has open. */
const isFocused = ({ element, stops }: Detour): boolean =>
  hasFocus(element) || stops.includes(activeElement()!)

/** Whether focus is on the last stop of a tip's trigger. */
function isNext({ trigger, element }: Detour): boolean {
  return hasFocus(trigger) && !hasFocus(element) && !stopsAhead(trigger).length
}

/** Moves focus into or out of a tip. Returns true if it need not move any further. */
function steer(tips: Detour[], backwards: boolean, moveOn: () => void): boolean {
  if (!backwards && focusFirst(tips.filter(isNext).flatMap(({ stops }) => stops))) return true

  // Newest first, so that leaving the last control of a nested tip leaves the outer one too.
  for (const tip of [...tips].reverse()) {
    if (!isFocused(tip)) continue
    const { element } = tip
    const ahead = stopsAhead(element, backwards)
    if (hasPositiveTabindex(tabStops(element))) {
      if (focusFirst(ahead)) return true
    } else if (ahead.length || matches(activeElement(), SEGMENTED)) {
      catchTab(element, backwards, moveOn)
      break
    }
    tip.focusTrigger()
    if (backwards) return true
    // Focus is on the field's first part, and Tab would go from its second into the tip again.
    if (matches(activeElement(), SEGMENTED)) {
      addSentinel(activeElement()!, 'afterend').focus({ preventScroll: true })
    }
  }
  return false
}

/** Stands in for the browser once it has made its move. */
function focusNext(): void {
  const all = descendants(openModals()[0] ?? document.body)
  const rest = all.slice(all.indexOf(activeElement()!) + 1)
  ;[...rest, ...all].some((element) => isTabStop(element) && focusFirst([element]))
}

/** Takes a Tab press as far as the tips are concerned. Returns true if that completes it. */
export function move(detours: () => Detour[], backwards: boolean): boolean {
  const tips = detours()
  if (steer(tips, backwards, () => move(detours, backwards) || focusNext())) return true

  // The rest of the move must not stop at a tip's place in the DOM.
  const from = activeElement()
  for (const tip of tips) {
    const { element, trigger, stops } = tip
    if (isFocused(tip) || !stops.length) continue
    // The browser obeys `inert`. Other libraries' focus traps look only at `tabindex`.
    const undos = stops.map(takeOutOfTabOrder)
    element.inert = true
    afterDefault(() => {
      for (const undo of undos) undo()
      element.inert = element.dataset.state === 'closed'
      const arrived = hasFocus(trigger) && !contains(trigger, from)
      if (backwards && arrived) focusFirst(stops.reverse())
    })
  }
  return false
}
