/** In pixels. Tall glyphs overflow a tight line by one or two, and scroll positions are rounded. */
export const SLACK = 3

/** Where a child is in the flow. A range measures what has no box of its own, such as text. */
function flowRectOf(node: Node): DOMRect | undefined {
  if (node instanceof HTMLElement) {
    if (node.popover) return
    if (node.offsetParent) return node.getBoundingClientRect()
  }
  const range = new Range()
  range.selectNode(node)
  return range.getBoundingClientRect()
}

/**
 * A box that can scroll cuts off a dropdown in it. This lets one hang out of the box, as long as
 * the rest fits and the dropdown stays on screen. Returns whether the box is left to scroll.
 */
export function allowOverhang(box: HTMLElement): boolean {
  const { top, bottom } = box.getBoundingClientRect()
  const { scrollTop, scrollHeight } = box
  const overflows = scrollHeight > box.clientHeight + SLACK
  const overhangs =
    overflows &&
    top + scrollHeight <= innerHeight &&
    box.scrollWidth <= box.offsetWidth &&
    ![...box.childNodes]
      .map(flowRectOf)
      .some((rect) => rect?.height && rect.bottom + scrollTop > bottom + SLACK)
  return !box.toggleAttribute('data-overhang', overhangs) && overflows
}
