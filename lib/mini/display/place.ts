import { rectOf } from '../../geometry/measure'
import { createMover } from '../../geometry/move'
import { createPositioner, markOpen, measureLayout } from '../../geometry/position'
import { toRect } from '../../geometry/rect'
import { validPlacement } from '../../options/defaults'
import { boxOf } from './target'
import type { Tip } from './tips'

/** Returns the function that puts a tip at its target. */
export function createPlacer({ target, options }: Tip, element: HTMLElement): () => void {
  const mover = createMover(element)
  const position = createPositioner(element, mover)
  return () => {
    const { placement, rect } = options.value
    const box = target && boxOf(target)
    position({
      ...measureLayout(element, target, mover.measure(box), options.value),
      anchor: box ? toRect(rectOf(box))! : toRect(rect!)!,
      placement: validPlacement('tooltip', placement),
    })
    markOpen(element)
  }
}
