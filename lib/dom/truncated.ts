import { SLACK } from './overhang'
import { descendants } from './tree'

/** `scrollWidth` is rounded, and an ellipsis shows for less than a pixel. */
function overflowsByFraction(box: Element): boolean {
  const style = getComputedStyle(box)
  if (style.textOverflow !== 'ellipsis' || style.overflow === 'visible') return false
  const text = new Range()
  text.selectNodeContents(box)
  const edges = [
    style.paddingLeft,
    style.paddingRight,
    style.borderLeftWidth,
    style.borderRightWidth,
  ]
  const room = edges.reduce(
    (rest, edge) => rest - parseFloat(edge),
    box.getBoundingClientRect().width,
  )
  const excess = text.getBoundingClientRect().width - room
  return excess > 0.01 && excess < 1
}

/** By a pixel or more. */
export function cutsOff(box: Element): boolean {
  const overflows = box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight + SLACK
  return overflows && getComputedStyle(box).overflow !== 'visible'
}

/** The boxes that can cut an element's text off: its own, those in it, and the block around it. */
export function textBoxesOf(target: Element): Element[] {
  const block = target.clientWidth ? [] : [target.parentElement!]
  // Text hidden for screen readers sits in a box of one pixel.
  return [...descendants(target), ...block].filter((box) => box?.clientWidth > 1)
}

export function isTruncated(target: Element): boolean {
  return textBoxesOf(target).some((box) => cutsOff(box) || overflowsByFraction(box))
}
