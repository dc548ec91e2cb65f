import { mount, page, press, settle, until } from '../support.js'

/** `right` moves focus to the next cell. AG Grid keeps the row that it last focused in the page. */
export const GRIDS = {
  'AG Grid': { component: 'AgGrid', right: 'ArrowRight', keepsFocusedRow: true },
  'el-table-v2': { component: 'ElementTable', right: 'Tab' },
  'TanStack Virtual': { component: 'TanStackList', right: 'Tab' },
}

export const row = (rank) =>
  page.getByRole('row').filter({ has: page.getByText(`User ${rank}`, { exact: true }) })
export const cell = (rank, column) => row(rank).locator(`.${column}`)
export const hintOf = (rank) => `User ${rank} has a note that is too long for its cell`
export const cardOf = (rank, version = 1) => `User ${rank} v${version} Orders of User ${rank}`
export const formOf = (rank, version = 1) => `User ${rank} v${version} Save Delete`

export const app = (method, argument) =>
  page.evaluate(([method, argument]) => window.app[method](argument), [method, argument])

export const expectTips = (...texts) =>
  until(() =>
    [...document.querySelectorAll('.tipbus-tip')].map((tip) =>
      tip.innerText.replace(/\s+/g, ' ').trim(),
    ),
  ).toEqual(texts)

/** Whose row is at a point, under any tip. */
export const rankAt = (point) =>
  page.evaluate(({ x, y }) => {
    const row = document.elementsFromPoint(x, y).find((node) => node.matches('[role=row]'))
    return Number(/\d+/.exec(row?.querySelector('.name')?.textContent)?.[0])
  }, point)

export async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox()
  return { x: x + width / 2, y: y + height / 2 }
}

/** Returns where the pointer is. */
export async function hover(locator) {
  const point = await centreOf(locator)
  await page.mouse.move(point.x, point.y)
  return point
}

export async function mountGrid(component) {
  await mount(component)
  await cell(2, 'name').waitFor()
  await settle()
}

/** Walks to a cell by keys, from the row above. */
export async function focusCell(rank, column) {
  await cell(rank - 1, column).focus()
  await press('ArrowDown')
}
