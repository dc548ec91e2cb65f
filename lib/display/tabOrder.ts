import { activeElement, isTab, tabLeaves, tabStops } from '../dom/focus'
import { listen } from '../dom/listen'
import { contains } from '../dom/tree'
import { focusTrigger } from './aria'
import { isCovered, openTips, type Tip } from './tip'

function stopsOf({ element, options }: Tip): HTMLElement[] {
  return element && options.interactive ? tabStops(element) : []
}

/** Moves focus into or out of a tip. Returns true if the browser need not move it any further. */
function steer(tips: Tip[], backwards: boolean): boolean {
  const inside = (element?: Element | null): boolean => contains(element, activeElement())
  const [next] = tips
    .filter(
      (tip) =>
        !backwards && inside(tip.target) && !inside(tip.element) && tabLeaves(tip.target!, false),
    )
    .flatMap(stopsOf)
  next?.focus()
  if (next) return true

  // Newest first, so that leaving the last control of a nested tip leaves the outer one too.
  for (const tip of [...tips].reverse()) {
    if (!inside(tip.element) || !tabLeaves(tip.element!, backwards)) continue
    focusTrigger(tip, true)
    if (backwards) return true
  }
  return false
}

/** Puts each tip's controls right after its trigger in the Tab order, wherever it is in the DOM. */
export function listenForTab(): () => void {
  return listen({
    keydown(event) {
      if (!isTab(event)) return
      const tips = openTips().filter((tip) => tip.target && tip.element && !isCovered(tip))
      if (steer(tips, event.shiftKey)) return event.preventDefault()

      // The browser makes the rest of the move, and must not stop at a tip's place in the DOM.
      const from = activeElement()
      const skipped = tips.filter((tip) => !contains(tip.element, from) && stopsOf(tip).length)
      if (!skipped.length) return
      for (const tip of skipped) tip.element!.inert = true
      setTimeout(() => {
        for (const tip of skipped) {
          if (tip.state !== 'open') continue
          tip.element!.inert = false
          const arrived = contains(tip.target, activeElement()) && !contains(tip.target, from)
          if (event.shiftKey && arrived) stopsOf(tip).at(-1)?.focus()
        }
      })
    },
  })
}
