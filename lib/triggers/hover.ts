import { LAYER } from '../dom/layers'
import { listen } from '../dom/listen'
import { isRendered } from '../dom/rendered'
import { ancestors, sourceOf } from '../dom/tree'
import { isTrigger } from './declarations'
import { tipOwners, triggersAt } from './lookup'
import { forgetPointer, movePointer } from './pointer'
import { createHolds, send } from './send'
import { muteTitle, unmuteTitle } from './title'

export function listenForHover(): () => void {
  const hold = createHolds('hover')
  let hovered: WeakRef<Element> | undefined
  let muted: WeakRef<Element>[] = []
  let pressedInTip = false

  function muteTitles(element?: Element): void {
    const titled: Element[] = ancestors(element).filter(
      (node) => node.hasAttribute('title') && isTrigger(node),
    )
    for (const ref of muted) if (!titled.includes(ref.deref()!)) unmuteTitle(ref.deref()!)
    muted = titled.map((node) => new WeakRef(node))
    titled.forEach(muteTitle)
  }

  function hover(element?: Element, dragging?: boolean): void {
    hovered = element && new WeakRef(element)
    muteTitles(element)
    for (const trigger of hold(triggersAt(element, 'hover'))) {
      if (!dragging) send('show', trigger, 'hover')
    }
  }

  function move(event: PointerEvent, element: Element | undefined = sourceOf(event)): void {
    if (event.pointerType === 'touch') return
    movePointer(event)
    const dragging = event.buttons > 0
    // A text selection or a scrollbar drag may stray outside its tip.
    if (dragging && pressedInTip) return
    const last = hovered?.deref()
    const entered = event.type === 'pointerover'
    // What a closing layer uncovers is not hovered until the pointer moves.
    if (entered && event.isTrusted && last?.closest(LAYER) && !isRendered(last)) hover()
    else if (entered || element !== last) hover(element, dragging)
  }

  function leave(): void {
    forgetPointer()
    hover()
  }

  const stop = listen({
    pointerover: move,
    // Inside a shadow root, this is the only sign that the pointer is on another element.
    pointermove: move,
    pointerup(event) {
      // Firefox sends this to the scroller that was pressed, wherever the pointer is by now.
      const root = pressedInTip && (sourceOf(event)?.getRootNode() as Partial<Document>)
      const under = root && root.elementFromPoint?.(event.clientX, event.clientY)
      move(event, under || sourceOf(event))
    },
    pointerdown(event) {
      pressedInTip = ancestors(sourceOf(event)).some((node) => tipOwners.has(node))
    },
    // A link that opens another tab sends no `pointerout`.
    blur(event) {
      if (!sourceOf(event) && !pressedInTip) leave()
    },
    pointerout(event) {
      if (!event.relatedTarget) leave()
    },
  })
  return () => {
    stop()
    leave()
  }
}
