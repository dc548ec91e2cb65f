// Whether the user can see a target.
import { hasLayout, isRendered } from '../../dom/rendered'
import { ancestors, contains } from '../../dom/tree'
import { boxOf, clipOf, clippingAncestors, rectOf } from '../../geometry/measure'
import { intersect, type Rect } from '../../geometry/rect'
import { LAYER } from '../../layers/markup'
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
  if (own.some((node) => node.matches(LAYER))) return false
  const styles = own.map((node) => getComputedStyle(node))
  const alpha = styles.reduce((product, { opacity }) => product * +opacity, paintOf(cover))
  // What scrolls along with the box is its decoration, as a styled checkbox is.
  const isPinned = styles.some(({ position }) => /fixed|sticky/.test(position))
  const [clippingAncestor] = clippingAncestors(box)
  const staysPut = isPinned || (!!clippingAncestor && !contains(clippingAncestor, cover))
  return alpha >= OPAQUE && staysPut
}

function isCovered(box: Element, { x, y, width, height }: Rect): boolean {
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

/** Nothing can be over a target that is `pointedAt`, which avoids the hit tests. */
export function isSeen(target: Element, pointedAt?: boolean): boolean {
  const box = boxOf(target)
  if (!isRendered(box)) return false
  if (!hasLayout()) return true
  const screen = document.fullscreenElement
  const behindFullscreen = screen && !contains(screen, box) && !box.closest('dialog,[popover]')
  if (behindFullscreen) return false

  const rect = rectOf(box)
  const seen = intersect(rect, clipOf(box))
  // A point or a line is seen without having any area.
  const shows = (length: 'width' | 'height'): boolean =>
    seen[length] > 0 || seen[length] === rect[length]
  return shows('width') && shows('height') && (pointedAt || !isCovered(box, seen))
}
