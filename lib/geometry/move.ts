// Moves a tip by `left` and `top`. Where its target scrolls with the page, the tip does so by itself.
import { overflows } from '../dom/rendered'
import { ancestors } from '../dom/tree'
import { rectOf, zoomOf } from './measure'
import { locate, type Layout, type Spot } from './placement'
import type { Point, Rect } from './rect'

/** It reads the page only in `measure`, as a read between two writes would cost a layout. */
export interface Mover {
  /**
   * Returns the part of the window that the user sees.
   * The tip will scroll with the page if `box` does. Without one, it keeps its place in the window.
   */
  measure(box: Element | null): Rect
  /** Writes a length that is in viewport pixels. */
  setLength(property: string, length: number): void
  /** Moves the tip to a spot, and turns its arrow to the anchor. */
  moveTo(spot: Spot, layout: Layout): void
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
function originOf(tip: HTMLElement, zoom: number): Point | undefined {
  const style = getComputedStyle(tip)
  const transforms = [style.transform, style.translate, style.scale, style.rotate]
  if (transforms.some((value) => value !== 'none')) return
  const { x, y } = rectOf(tip)
  // Layout rounds lengths, which must not count as a new origin.
  return {
    x: Math.round(x - parseFloat(style.left) * zoom),
    y: Math.round(y - (parseFloat(style.top) + parseFloat(style.marginTop)) * zoom),
  }
}

export function createMover(tip: HTMLElement): Mover {
  const { style } = tip
  let origin = { x: 0, y: 0 }
  let zoom: number
  /** The page's scroll position, if the tip scrolls with the page. */
  let scroll: Point
  let isAbsolute: boolean

  function setLength(property: string, length: number): void {
    style.setProperty(property, `${length / zoom}px`)
  }

  return {
    setLength,
    measure(box) {
      // Unlike the window, this leaves out scrollbars and an on-screen keyboard. jsdom has none.
      const view: Partial<VisualViewport> = window.visualViewport ?? {}
      const { offsetLeft = 0, offsetTop = 0, width = innerWidth, height = innerHeight } = view
      // Browsers disagree on what the scroll position means while that is panned.
      isAbsolute = !!box && !offsetLeft && !offsetTop && scrollsWithPage(box)
      zoom = zoomOf(tip)
      if (!isAbsolute) style.position = ''
      if (!style.position) origin = originOf(tip, zoom) ?? origin
      // On a right-to-left phone page that is too wide, Chromium counts only a fixed tip from past the edge.
      const overhang =
        Math.min(origin.x - parseFloat(getComputedStyle(tip).marginLeft) * zoom, 0) || 0
      scroll = isAbsolute ? { x: scrollX + overhang, y: scrollY } : { x: 0, y: 0 }
      // An origin past the corner is only a gutter, which the viewport includes.
      return { x: Math.max(offsetLeft + overhang, 0), y: offsetTop + origin.y, width, height }
    },
    moveTo(spot, layout) {
      const { x, y, arrow } = locate(spot, layout)
      if (isAbsolute) style.position = 'absolute'
      setLength('left', x - origin.x + scroll.x)
      setLength('top', y - origin.y + scroll.y)
      setLength('--_arrow', arrow)
      // Writing an attribute is a mutation and costs a layout, even when its value is the same.
      const dir = layout.rtl ? 'rtl' : 'ltr'
      if (tip.dir !== dir) tip.dir = dir
      if (tip.dataset.side !== spot.side) tip.dataset.side = spot.side
    },
  }
}

/** Makes a tip fixed without moving it, for when it cannot wait for its next move. Returns false if it was fixed already. */
export function fixInPlace(tip: HTMLElement): boolean {
  const { style } = tip
  if (!style.position) return false
  const left = parseFloat(style.left) - scrollX / zoomOf(tip)
  const top = parseFloat(style.top) - scrollY / zoomOf(tip)
  Object.assign(style, { position: '', left: `${left}px`, top: `${top}px` })
  return true
}
