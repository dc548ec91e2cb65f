import { dataOf, ROW, textOf } from '../../core/display/targetData'
import { ancestors, closest } from '../../dom/tree'

/** How far above a target its row is looked for, in a list of plain `div`s. */
const DEPTH = 4

/** A button that says "Details" in every row tells nothing of its own. This finds the row that does. */
function rowThatNames(target: HTMLElement): HTMLElement | undefined {
  const text = textOf(target)
  const row = closest(target, ROW)
  return (row ? [row] : ancestors(target).slice(1, DEPTH + 1)).find((box) => {
    const others = [box.previousElementSibling, box.nextElementSibling].filter(
      (other): other is Element =>
        other?.tagName === box.tagName && (!!row || other.classList[0] === box.classList[0]),
    )
    return others.length ? others.some((other) => textOf(other).includes(text)) : row
  })
}

/** Returns a function whose result changes when a target comes to stand for other data. */
export function watchRowData(target: HTMLElement): () => string {
  let row: HTMLElement | null | undefined
  return () => {
    if (row === undefined) row = rowThatNames(target) ?? null
    return dataOf(target) + (row ? textOf(row) + JSON.stringify(row.dataset) : '')
  }
}
