// Whether something opaque lies over a target that is in view.
import { ancestors, closest, contains, matches } from '../../../dom/tree'
import { clipOf, clippingAncestors, rectOf } from '../../../geometry/measure'
import { intersect } from '../../../geometry/rect'
import { LAYER } from '../../../layers/markup'
import { paintOf } from './paint'

/** The middle of a rect, then points near its corners, as shares of its width and height. */
const SAMPLES = [
  [0.5, 0.5],
  [0.1, 0.1],
  [0.9, 0.1],
  [0.1, 0.9],
  [0.9, 0.9],
]

/** From this alpha on, what lies under a colour cannot be made out. */
const OPAQUE = 0.8

/** Whether an element that lies over a box is part of an opaque bar, such as a fixed header. */
function hides(cover: Element, box: Element): boolean {
  const own = ancestors(cover).filter((node) => !contains(node, box))
  // What is under a dialog or a menu comes back when that closes.
  if (own.some((node) => matches(node, LAYER))) return false
  const styles = own.map((node) => getComputedStyle(node))
  const alpha = styles.reduce((product, { opacity }) => product * +opacity, paintOf(cover))
  // What scrolls along with the box is its decoration, as a styled checkbox is.
  const isPinned = styles.some(({ position }) => /fixed|sticky/.test(position))
  const [clippingAncestor] = clippingAncestors(box)
  const staysPut = isPinned || (!!clippingAncestor && !contains(clippingAncestor, cover))
  return alpha >= OPAQUE && staysPut
}

export function isCovered(box: Element): boolean {
  const { x, y, width, height } = intersect(rectOf(box), clipOf(box))
  const root = box.getRootNode() as Document
  let covered = false
  for (const [across, down] of SAMPLES) {
    const stack = root.elementsFromPoint(x + across * width, y + down * height)
    const depth = stack.findIndex((node) => contains(box, node))
    // A point may miss a round or a wrapped target, and then says nothing.
    if (depth < 0) continue
    covered = stack.slice(0, depth).some((cover) => hides(cover, box))
    if (!covered) break
  }
  return covered
}

export function isBehindFullscreen(box: Element): boolean {
  const screen = document.fullscreenElement
  return !!screen && !contains(screen, box) && !closest(box, 'dialog,[popover]')
}
