import { SLACK } from './overhang'
import { descendants } from './tree'

/** `scrollWidth` is rounded, and an ellipsis shows for less than a pixel. */
function overflowsByFraction(box: Element, style: CSSStyleDeclaration): boolean {
  if (style.textOverflow !== 'ellipsis') return false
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

function cutsOff(box: Element): boolean {
  const style = getComputedStyle(box)
  if (style.overflow === 'visible') return false
  const overflows = box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight + SLACK
  return overflows || overflowsByFraction(box, style)
}

/** Whether an element cuts its text off, or something in it does, or the block around it. */
export function isTruncated(target: Element): boolean {
  const block = target.clientWidth ? [] : [target.parentElement!]
  // Text hidden for screen readers sits in a box of one pixel.
  return [...descendants(target), ...block].some((box) => box?.clientWidth > 1 && cutsOff(box))
}
