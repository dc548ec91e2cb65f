/** The element that holds the label in a row's middle cell. */
export function triggerIn(row) {
  const cell = document.querySelector('tbody').rows[row].cells[1]
  return textNodes(cell).find((node) => node.data.trim()).parentElement
}

export function centreOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect()
  return { x: x + width / 2, y: y + height / 2 }
}

/** A browser can paint an element far from its rect. A hit test goes by the paint. */
export function isPaintedAt(element, { x, y }) {
  const isHit = () => document.elementsFromPoint(x, y).includes(element)
  if (getComputedStyle(element).pointerEvents !== 'none') return isHit()
  // An animation changes no attribute, so no library hears of it.
  const change = element.animate({ pointerEvents: ['auto', 'auto'] }, { fill: 'both' })
  const wasHit = isHit()
  change.cancel()
  return wasHit
}

/** Whether a user can read `text` beside `trigger`, whichever library has drawn it. */
export function isShownBeside(trigger, text) {
  const { x, y } = centreOf(trigger)
  return textNodes(document.body).some(({ data, parentElement: element }) => {
    if (data.trim() !== text) return false
    const centre = centreOf(element)
    return (
      element.checkVisibility({ opacityProperty: true, visibilityProperty: true }) &&
      element.offsetWidth > 1 &&
      Math.hypot(centre.x - x, centre.y - y) < 150 &&
      isPaintedAt(element, centre)
    )
  })
}

function textNodes(root) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT)
  const nodes = []
  while (walker.nextNode()) nodes.push(walker.currentNode)
  return nodes
}
