import { activeElement, hasFocus } from '../../dom/focus'
import { openModals } from '../../dom/layers'
import { afterControl, consume, type PageListeners } from '../../dom/listen'
import {
  addStop,
  afterTab,
  catchTab,
  isSameStop,
  isTab,
  isTabStop,
  tabStops,
  takeOutOfTabOrder,
} from '../../dom/tab'
import { contains, descendants } from '../../dom/tree'
import { isUnderModal } from '../life/facts'
import { attachedTarget, openTips, type Tip } from '../tips'
import { focusTrigger } from './focus'

/** Controls with several stops in them, which a script cannot see. */
const SEGMENTED = '[type^=date],[type=time],[type=month],[type=week],[controls]'

function stopsOf({ view, options }: Tip): HTMLElement[] {
  return options.interactive ? tabStops(view.element!) : []
}

/** Whether focus is on the last stop in `root`, or the first. */
function isAtEdge(root: Element, backwards: boolean): boolean {
  const active = activeElement()!
  const edge = tabStops(root).at(backwards ? 0 : -1)
  return !edge || isSameStop(active, edge) || (backwards && active === root)
}

/** Whether focus is on the last stop of a tip's trigger. */
function isNextForTab({ target, view }: Tip): boolean {
  return hasFocus(target) && !hasFocus(view.element) && isAtEdge(target!, false)
}

/** Moves focus into or out of a tip. Returns true if it need not move any further. */
function steer(tips: Tip[], backwards: boolean): boolean {
  const [next] = backwards ? [] : tips.filter(isNextForTab).flatMap(stopsOf)
  next?.focus()
  if (next) return true

  // Newest first, so that leaving the last control of a nested tip leaves the outer one too.
  for (const tip of [...tips].reverse()) {
    if (!hasFocus(tip.view.element)) continue
    if (activeElement()!.matches(SEGMENTED) || !isAtEdge(tip.view.element!, backwards)) {
      catchTab(tip.view.element!, backwards, () => move(backwards) || focusNext())
      break
    }
    focusTrigger(tip, true)
    if (backwards) return true
    // Focus is on the field's first part, and Tab would go from its second into the tip again.
    if (activeElement()!.matches(SEGMENTED)) {
      addStop(activeElement()!, 'afterend').focus({ preventScroll: true })
    }
  }
  return false
}

/** Stands in for the browser once it has made its move. */
function focusNext(): void {
  const all = descendants(openModals()[0] ?? document.body)
  const rest = all.slice(all.indexOf(activeElement()!) + 1)
  ;[...rest, ...all].find(isTabStop)?.focus()
}

/** Takes a Tab press as far as the tips are concerned. Returns true if that completes it. */
function move(backwards: boolean): boolean {
  const tips = openTips().filter(
    (tip) => attachedTarget(tip) && tip.view.element && !isUnderModal(tip),
  )
  if (steer(tips, backwards)) return true

  // The rest of the move must not stop at a tip's place in the DOM.
  const from = activeElement()
  for (const tip of tips) {
    const stops = stopsOf(tip)
    if (hasFocus(tip.view.element) || !stops.length) continue
    // The browser obeys `inert`. Other libraries' focus traps look only at `tabindex`.
    const undos = stops.map(takeOutOfTabOrder)
    tip.view.element!.inert = true
    afterTab(() => {
      for (const undo of undos) undo()
      if (tip.state !== 'open') return
      tip.view.element!.inert = false
      const arrived = hasFocus(tip.target) && !contains(tip.target, from)
      if (backwards && arrived) stops.at(-1)!.focus()
    })
  }
  return false
}

/** Puts each tip's controls right after its trigger in the Tab order, wherever it is in the DOM. */
export function tabListeners(): PageListeners {
  function keydown(event: KeyboardEvent): void {
    if (!isTab(event) || !openTips().length) return
    afterControl(event, () => move(event.shiftKey) && consume(event))
  }
  return { on: { keydown } }
}
