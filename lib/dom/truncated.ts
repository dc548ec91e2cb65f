import { SLACK } from './overhang'
import { overflows } from './rendered'
import { descendants } from './tree'

/** `scrollWidth` is rounded, and an ellipsis shows for less than a pixel. */
function overflowsByFraction(box: Element): boolean {
  const style = getComputedStyle(box)
  if (style.textOverflow !== 'ellipsis') return false
  const { paddingLeft, paddingRight, borderLeftWidth, borderRightWidth } = style
  const text = new Range()
  text.selectNodeContents(box)
  let excess = text.getBoundingClientRect().width - box.getBoundingClientRect().width
  for (const edge of [paddingLeft, paddingRight, borderLeftWidth, borderRightWidth]) {
    excess += parseFloat(edge)
  }
  return excess > 0.01 && excess < 1
}

/** Whether an element's text is cut off: by its own box, by one in it, or by the block around it. */
export function isTruncated(target: Element): boolean {
  const block = target.clientWidth ? null : target.parentElement
  // Text hidden for screen readers sits in a box of one pixel.
  const cutsOff = (box: Element | null): boolean =>
    !!box &&
    box.clientWidth > 1 &&
    (overflows(box, SLACK) || overflowsByFraction(box)) &&
    getComputedStyle(box).overflow !== 'visible'
  return [...descendants(target), block].some(cutsOff)
}
