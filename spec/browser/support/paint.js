// A browser can report a tip's rect rightly, and paint it elsewhere. These functions find that out.
// Each runs in the page by itself, and so takes the others as arguments. None changes the DOM, as
// that would wake the library.

/** A tip's rect, and the points just inside the middle of its edges that are on screen. */
export function probesOf(tip) {
  const rect = window.trueRectOf?.(tip) ?? tip.getBoundingClientRect()
  const [x, y] = [rect.x + rect.width / 2, rect.y + rect.height / 2]
  // The arrow's base lies over the outermost pixels.
  const inset = 3.5
  const edges = [
    [x, rect.top + inset],
    [x, rect.bottom - inset],
    [rect.left + inset, y],
    [rect.right - inset, y],
  ]
  const { rotate, transform, clipPath } = getComputedStyle(tip)
  const isTurned = rotate !== 'none' || new DOMMatrix(transform).b !== 0
  const { width, height } = visualViewport
  const isOnScreen = ([x, y]) => x >= 0 && y >= 0 && x < width - 1 && y < height - 1
  // A turned tip does not fill its rect, and a clipped one may leave out any part.
  const points = clipPath !== 'none' ? [] : isTurned ? [[x, y]] : edges
  return { rect, points: points.filter(isOnScreen) }
}

/** An element's `box`, and either the `fault` in its tip's paint, if any, or `needsPixels`. */
export function hitTest(selector, probesOf) {
  const element = $(selector)
  const box = element.getBoundingClientRect().toJSON()
  const tip = element.closest('.tipbus-tip[data-side]:not([data-state=closed])')
  if (!tip?.checkVisibility({ visibilityProperty: true })) return { box }

  // This list also has what is covered.
  const isHit = (point) =>
    tip
      .getRootNode()
      .elementsFromPoint(...point)
      .includes(tip)
  const missed = probesOf(tip).points.find((point) => !isHit(point))
  if (!missed) return { box }

  const modals = window.all?.(':modal') ?? [...document.querySelectorAll(':modal')]
  const mayBeInert = tip.closest('[inert]') || modals.some((modal) => !modal.contains(tip))
  if (mayBeInert || getComputedStyle(tip).pointerEvents === 'none') {
    window.marked = { tip }
    return { box, needsPixels: true }
  }
  return { box, fault: `a hit test misses it at ${missed.map(Math.round).join(', ')}` }
}

/** Draws a magenta frame just inside the edges of the tip that no hit test can find. */
export function markTip() {
  const { tip } = window.marked
  const frame = { outline: '6px solid #f0f', outlineOffset: '-6px' }
  if (getComputedStyle(tip).opacity < 1) frame.opacity = 1
  window.marked.mark = tip.animate([frame, frame], { fill: 'both' })
  window.marked.before = JSON.stringify(tip.getBoundingClientRect())
}

/** The `ImageData` of a PNG in base64. */
export async function pixelsOf(png) {
  const bytes = Uint8Array.from(atob(png), (character) => character.charCodeAt(0))
  const image = await createImageBitmap(new Blob([bytes], { type: 'image/png' }))
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d')
  context.drawImage(image, 0, 0)
  return context.getImageData(0, 0, image.width, image.height)
}

/** Takes the frame away, and returns what is wrong with its place in a screenshot, if anything. */
export async function findMark(png, probesOf, pixelsOf) {
  const { tip, mark, before } = window.marked
  delete window.marked
  mark.cancel()
  // A screenshot takes time, and says nothing of a tip that has moved or gone meanwhile.
  if (JSON.stringify(tip.getBoundingClientRect()) !== before) return

  const { rect, points } = probesOf(tip)
  const { data, width, height } = await pixelsOf(png)
  const scale = devicePixelRatio
  // A backdrop dims the frame.
  const isMarked = (x, y) => {
    const at = 4 * (y * width + x)
    return Math.min(data[at], data[at + 2]) - data[at + 1] > 90
  }
  const isInRect = (x, y) =>
    x > rect.left - 2 && x < rect.right + 2 && y > rect.top - 2 && y < rect.bottom + 2
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (isMarked(x, y) && !isInRect(x / scale, y / scale)) {
        return `a screenshot shows it at ${Math.round(x / scale)}, ${Math.round(y / scale)}`
      }
    }
  }

  const mayBeCovered = (point) => {
    const layer = document.elementFromPoint(...point)?.closest(':modal, :popover-open')
    return !tip.matches(':popover-open') || (!!layer && !layer.contains(tip))
  }
  const missed = points.find(
    (point) => !isMarked(...point.map((at) => Math.floor(at * scale))) && !mayBeCovered(point),
  )
  return missed && `a screenshot lacks it at ${missed.map(Math.round).join(', ')}`
}
