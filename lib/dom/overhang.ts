/** In pixels. Tall glyphs overflow a tight line by one or two, and scroll positions are rounded. */
export const SLACK = 3

/** The boxes that a node puts in the flow. What has no offset parent is hidden, fixed or a tip. */
function flowRectsOf(node: Node): DOMRect[] {
  if (node instanceof HTMLElement) {
    if (getComputedStyle(node).display === 'contents') return flowRectsIn(node)
    return node.offsetParent ? [node.getBoundingClientRect()] : []
  }
  const range = new Range()
  range.selectNode(node)
  return [range.getBoundingClientRect()]
}

function flowRectsIn(parent: Node): DOMRect[] {
  return [...parent.childNodes].flatMap(flowRectsOf)
}

/**
 * A flex row or a table is as wide as its longest word. If that makes a box too wide, this marks the
 * word for the stylesheet to break. Returns whether the box's width has changed.
 */
export function breakLongWords(box: Element): boolean {
  const { scrollWidth } = box
  if (scrollWidth <= box.clientWidth) return false
  const texts = document.createTreeWalker(box, NodeFilter.SHOW_TEXT)
  while (texts.nextNode()) {
    const { nodeValue, parentElement } = texts.currentNode
    if (/\S{25}/.test(nodeValue!)) parentElement!.toggleAttribute('data-tipbus-wrap', true)
  }
  return box.scrollWidth !== scrollWidth
}

/**
 * A box that can scroll cuts off a dropdown in it. This lets one hang out of the box, as long as
 * the rest fits and the dropdown stays on screen. Returns whether the box is left to scroll.
 * A box with controls does not wait for the dropdown, which may choose its side by what would clip it.
 */
export function allowOverhang(
  box: HTMLElement,
  hasControls = !!box.querySelector('input'),
): boolean {
  const { top, bottom } = box.getBoundingClientRect()
  const { scrollTop, scrollHeight } = box
  const overflows = scrollHeight > box.clientHeight + SLACK
  const onlyDropdownOverflows = (): boolean =>
    top + scrollHeight <= innerHeight &&
    !flowRectsIn(box).some((rect) => rect.height && rect.bottom + scrollTop > bottom + SLACK)
  const overhangs =
    box.scrollWidth <= box.offsetWidth && (overflows ? onlyDropdownOverflows() : hasControls)
  return !box.toggleAttribute('data-overhang', overhangs) && overflows
}
