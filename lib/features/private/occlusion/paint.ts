// How much of what is under an element it hides, from 0 to 1.
import { ancestors, matches } from '../../../dom/tree'

function alphaOf(color: string): number {
  return +(/(?:rgba[^)]*,|\/) ([\d.]+)\)/.exec(color)?.[1] ?? 1)
}

/** A picture's pixels cannot be read, so it counts as opaque. */
function backgroundOf(style: CSSStyleDeclaration): number {
  const { backgroundColor, backgroundImage, backdropFilter } = style
  if (/blur/.test(backdropFilter)) return 1
  const image = backgroundImage === 'none' ? 0 : alphaOf(backgroundImage)
  return Math.max(alphaOf(backgroundColor), image)
}

/** It includes what paints an element's box without being hit itself: its row, or a `::before`. */
export function paintOf(element: Element): number {
  if (matches(element, 'img')) return 1
  const rows = matches(element, 'th,td') ? ancestors(element).slice(1, 3) : []
  const fillers = ['::before', '::after']
    .map((pseudo) => getComputedStyle(element, pseudo))
    .filter(({ height, width }) => {
      return parseFloat(height) >= element.clientHeight && parseFloat(width) >= element.clientWidth
    })
  const styles = [element, ...rows].map((node) => getComputedStyle(node))
  return Math.max(...[...styles, ...fillers].map(backgroundOf))
}
