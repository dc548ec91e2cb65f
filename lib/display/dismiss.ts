import { bus } from '../bus/bus'
import type { Cause } from '../bus/options'
import { activeElement } from '../dom/focus'
import { holdsLightPopover } from '../dom/layers'
import { afterControl, consume, listen } from '../dom/listen'
import { contains, sourceOf } from '../dom/tree'
import { INSIDE, lineage } from '../triggers/lookup'
import { isCovered, liveTips, type Tip } from './tip'

/** What an application may have wired to toggle a tip. */
const CONTROL = 'a,label,button:enabled,input:enabled,[role=button]'

function dismissible(): Tip[] {
  // A `show` prop that waits for its target to come into view goes on waiting.
  const waits = ({ state, options }: Tip): unknown => state === 'ready' && options.show
  return liveTips().filter((tip) => !tip.options.persistent && !isCovered(tip) && !waits(tip))
}

function dismiss(tip: Tip, trigger?: Cause): void {
  const { kind, target, id } = tip
  tip.holds.clear()
  tip.doomed = false
  bus.emit(`hide::${kind}`, target ? { target, trigger } : { id, trigger })
}

/** Escape closes the newest tip, and takes back those that are on their way. */
function keydown(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || event.isComposing) return
  const candidates = dismissible()
  const newest = candidates.findLast((tip) => tip.state === 'open')
  for (const tip of candidates) if (tip.state !== 'open') dismiss(tip)
  if (!newest || holdsLightPopover(newest.element)) return

  const take = (): void => {
    consume(event)
    if (!event.repeat) dismiss(newest)
  }
  // A control in the tip has the key first: it may have a list of its own to close.
  if (contains(newest.element, sourceOf(event))) afterControl(event, take)
  else take()
}

/** Escape and outside presses. */
export function listenForDismissal(): () => void {
  let cause: Cause = 'click'
  let timer: number | undefined

  function doomOutside(path: Element[]): void {
    const marked = path.some((node) => node.matches(INSIDE))
    for (const tip of dismissible()) {
      tip.doomed = !marked && !path.includes(tip.element!) && !path.includes(tip.target!)
    }
  }

  function dismissDoomed(): void {
    for (const tip of liveTips().reverse()) if (tip.doomed) dismiss(tip, cause)
  }

  function afterHandlers(step: () => void): void {
    clearTimeout(timer)
    timer = setTimeout(step)
  }

  const stop = listen({
    keydown,
    pointerdown(event) {
      const onScrollbar = event.clientX >= (document.documentElement.clientWidth || Infinity)
      if (onScrollbar) return
      const path = lineage(sourceOf(event))
      cause = event.pointerType === 'touch' ? 'touch' : 'click'
      doomOutside(path)
      // Closing before a toggle button's click would make it open the tip again, so that waits.
      if (event.button || !path.some((node) => node.matches(CONTROL))) dismissDoomed()
    },
    click() {
      if (liveTips().some((tip) => tip.doomed)) afterHandlers(dismissDoomed)
    },
    pointercancel: dismissDoomed,
    // A press in an iframe shows only as the window losing focus to it.
    blur(event) {
      if (sourceOf(event) || !liveTips().length) return
      afterHandlers(() => {
        if (!activeElement()?.matches('iframe')) return
        doomOutside(lineage(activeElement()))
        dismissDoomed()
      })
    },
  })
  return () => {
    stop()
    clearTimeout(timer)
  }
}
