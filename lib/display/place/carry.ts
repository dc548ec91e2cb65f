// Moves a tip. While it only moves along with its target, CSS anchor positioning carries it, which
// takes no layout and does not lag behind a scroll.
import { nextId, writeAttribute } from '../../dom/attributes'
import { rectOf } from '../../geometry/measure'
import type { Point } from '../../geometry/rect'

/** Where things are before a move, in viewport pixels. */
export interface Scene {
  element: HTMLElement
  tipAt: Point
  /** What the tip may be tied to. */
  box: HTMLElement | null
  boxAt: Point | null
  /** Where `left: 0; top: 0` is. */
  origin: Point
  zoom: number
}

export interface Carrier {
  isTied(): boolean
  moveTo(corner: Point, scene: Scene): void
  /** Leaves the tip where it is, and the target as it was. */
  release(): void
}

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y)
const isNear = (a?: Point | null, b?: Point | null): boolean => !!a && !!b && distance(a, b) < 1

/** Makes a box the anchor of a tip. Returns the undo. */
function tie(element: HTMLElement, box: HTMLElement): () => void {
  const { style } = box
  const { cssText } = style
  const attribute = box.getAttribute('style')
  // A name that the box has, from its author or from another tip, is used as it is.
  const [given] = getComputedStyle(box).anchorName.split(',')
  const name = given === 'none' ? (style.anchorName = `--${nextId()}`) : given
  element.style.positionAnchor = name
  element.dataset.carried = ''

  return () => {
    element.style.positionAnchor = ''
    delete element.dataset.carried
    if (name !== given && style.anchorName === name) style.anchorName = ''
    // Unless the page has changed the style meanwhile, it gets its own wording back.
    if (style.cssText !== cssText || box.getAttribute('style') === attribute) return
    writeAttribute(box, 'style', attribute)
  }
}

export function createCarrier(): Carrier {
  let scene: Scene
  let corner: Point
  let lastCorner: Point
  /** Of the tip from its box. */
  let offset: Point | null
  let untie: (() => void) | undefined
  /** The browser has not kept the tip in its place. */
  let hasFailed = false

  function write(name: string, length: number): void {
    scene.element.style.setProperty(name, `${length / scene.zoom}px`)
  }

  function placeByHand(): void {
    untie?.()
    untie = undefined
    write('left', corner.x - scene.origin.x)
    write('top', corner.y - scene.origin.y)
  }

  function moveTo(to: Point, now: Scene): void {
    const { element, tipAt, box, boxAt } = (scene = now)
    const hasMoved = !isNear(corner, to)
    if (to !== corner) [lastCorner, corner] = [corner, to]
    const newOffset = boxAt && { x: to.x - boxAt.x, y: to.y - boxAt.y }
    const keepsOffset = isNear(offset, newOffset)
    if (!keepsOffset) offset = newOffset
    else if (untie) {
      // A tip's rect shows a scroll only a frame later.
      hasFailed = distance(tipAt, to) > distance(lastCorner, to) + 1
    } else if (hasMoved && !hasFailed && window.CSS?.supports('top: anchor(top)')) {
      write('--_x', offset!.x)
      write('--_y', offset!.y)
      untie = tie(element, box!)
      // Not every box can be an anchor: one in a shadow root cannot.
      hasFailed = !isNear(rectOf(element), to)
    }
    if (!untie || !keepsOffset || hasFailed) placeByHand()
  }

  return {
    isTied: () => !!untie,
    moveTo,
    release() {
      if (untie) placeByHand()
      hasFailed = false
    },
  }
}
