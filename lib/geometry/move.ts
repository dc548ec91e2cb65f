// Moves a tip by `left` and `top`. Where its target scrolls with the page, the tip does so by itself.
import { overflows } from '../dom/rendered'
import { ancestors } from '../dom/tree'
import { rectOf, zoomOf } from './measure'
import type { Point, Rect } from './rect'

export interface Mover {
  /**
   * Returns the part of the window that the user sees.
   * The tip will scroll with the page if `box` does. Without one, it keeps its place in the window.
   */
  measure(box: Element | null): Rect
  /** `corner` is in viewport pixels. */
  moveTo(corner: Point): void
}

function scrollsWithPage(box: Element): boolean {
  const isPinned = (node: Element): boolean => /fixed|sticky/.test(getComputedStyle(node).position)
  // An absolute tip could give a scrollbar to a page that has none.
  return overflows(document.documentElement) && !ancestors(box).some(isPinned)
}

/**
 * Where `left: 0; top: 0` puts a fixed tip, among client rects. A scrollbar on the left moves that
 * point, as do a left margin, and a keyboard or a pinch zoom in Safari. A rect with a transform cannot
 * tell, so the stylesheet holds transforms back until the tip has a side.
 */
function originOf(tip: HTMLElement): Point | undefined {
  const { left, top, marginTop, transform, translate, scale, rotate } = getComputedStyle(tip)
  if ([transform, translate, scale, rotate].some((value) => value !== 'none')) return
  const { x, y, width } = rectOf(tip)
  if (!width) return
  // Layout rounds lengths, which must not count as a new origin.
  return {
    x: Math.round(x - parseFloat(left) * zoomOf(tip)),
    y: Math.round(y - (parseFloat(top) + parseFloat(marginTop)) * zoomOf(tip)),
  }
}

/** Writes a length that was measured in viewport pixels. */
export function setLength(tip: HTMLElement, property: string, length: number): void {
  tip.style.setProperty(property, `${length / zoomOf(tip)}px`)
}

export function createMover(tip: HTMLElement): Mover {
  const { style } = tip
  let origin = { x: 0, y: 0 }
  let isAbsolute = false

  return {
    measure(box) {
      // Unlike the window, this leaves out scrollbars and an on-screen keyboard. jsdom has none.
      const view: Partial<VisualViewport> = window.visualViewport ?? {}
      const { offsetLeft = 0, offsetTop = 0, width = innerWidth, height = innerHeight } = view
      // Browsers disagree on what the scroll position means while that is panned.
      isAbsolute = !!box && !offsetLeft && !offsetTop && scrollsWithPage(box)
      if (!isAbsolute) style.position = ''
      if (!style.position) origin = originOf(tip) ?? origin
      // An origin past the corner is only a gutter, which the viewport includes.
      return { x: offsetLeft + Math.min(origin.x, 0), y: offsetTop + origin.y, width, height }
    },
    moveTo({ x, y }) {
      if (isAbsolute) style.position = 'absolute'
      setLength(tip, 'left', x - origin.x + (isAbsolute ? scrollX : 0))
      setLength(tip, 'top', y - origin.y + (isAbsolute ? scrollY : 0))
    },
  }
}

/** Makes a tip fixed without moving it, for when it cannot wait for its next move. */
export function fixInPlace(tip: HTMLElement): void {
  const { style } = tip
  if (!style.position) return
  style.position = ''
  setLength(tip, 'left', parseFloat(style.left) * zoomOf(tip) - scrollX)
  setLength(tip, 'top', parseFloat(style.top) * zoomOf(tip) - scrollY)
}
