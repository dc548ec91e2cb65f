// The wheel and the arrow keys in real grids: rows that only pass get no tip.
import { beforeAll, describe, expect, test } from 'vitest'
import {
  cardOf,
  cell,
  expectTips,
  focusCell,
  GRIDS,
  hintOf,
  hover,
  mountGrid,
  rankAt,
} from './grids/support.js'
import { page, press, settle, useVendors } from './support.js'

useVendors('grids/client.js')
beforeAll(() => page.clock.install())

/** Repeats a step at a pace on the page's clock, which a busy machine cannot stretch. */
async function repeat(times, interval, step) {
  await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 60_000)
  for (let count = 0; count < times; count++) {
    await step(count)
    await page.clock.runFor(interval)
  }
  await page.clock.resume()
}

/** Turns the wheel by three rows, and waits until the page has heard of it. */
async function turnWheel() {
  await page.evaluate(() => {
    window.wheeled = new Promise((resolve) => addEventListener('wheel', () => resolve(), true))
  })
  await page.mouse.wheel(0, 120)
  await page.evaluate(() => window.wheeled)
}

const history = () => page.evaluate(() => [window.app.shows, window.app.loads])
const historyOf = (...ranks) => [
  ranks.map((rank) => `User ${rank}`),
  ranks.map((rank) => `u${rank}`),
]

describe.each(Object.entries(GRIDS))('%s', (_, { component }) => {
  test('twenty notches of the wheel open one card, for the row that they end on', async () => {
    await mountGrid(component)
    const point = await hover(cell(2, 'name'))
    await expectTips(cardOf(2))
    await repeat(20, 60, turnWheel)
    await expectTips(cardOf(62))
    expect(await rankAt(point)).toBe(62)
    expect(await history()).toEqual(historyOf(2, 62))
  })

  test('a held arrow key opens the first card and the last', async () => {
    await mountGrid(component)
    await cell(0, 'name').focus()
    await expectTips(cardOf(0))
    await page.keyboard.down('ArrowDown')
    await expectTips(cardOf(1))
    await repeat(29, 30, async (count) => {
      await cell(count + 2, 'name').waitFor({ state: 'attached' })
      await page.keyboard.down('ArrowDown')
    })
    await page.keyboard.up('ArrowDown')
    await expectTips(cardOf(30))
    expect(await history()).toEqual(historyOf(0, 1, 30))
  })

  test('focus keeps the tip while rows slide under a still pointer', async () => {
    await mountGrid(component)
    const point = await hover(cell(2, 'note'))
    await expectTips(hintOf(2))
    await focusCell(7, 'name')
    for (let rank = 8; rank <= 13; rank++) {
      await press('ArrowDown')
      await expectTips(cardOf(rank))
    }
    await page.clock.runFor(500)
    await expectTips(cardOf(13))
    const shown = [2, 6, 7, 8, 9, 10, 11, 12, 13].map((rank) => `User ${rank}`)
    expect((await history())[0]).toEqual(shown)

    await hover(cell(11, 'note'))
    await expectTips(hintOf(11))
    expect(await rankAt(point)).toBeGreaterThan(2)
  })

  test('the wheel over a hint scrolls the grid under it', async () => {
    await mountGrid(component)
    await hover(cell(4, 'note'))
    await expectTips(hintOf(4))
    await settle()
    const point = await hover(page.locator('.tipbus-tip'))
    const rank = await rankAt(point)
    await turnWheel()
    await expect.poll(() => rankAt(point)).toBeGreaterThan(rank)
  })
})

test("a hint leaves Escape to AG Grid's cell editor", async () => {
  await mountGrid('AgGrid')
  await focusCell(2, 'note')
  await expectTips(hintOf(2))
  await press('F2', '!')
  expect(await page.inputValue('input:focus')).toBe(`${hintOf(2)}!`)
  await expectTips()
  await press('Escape')
  await expect.poll(() => cell(2, 'note').textContent()).toBe(hintOf(2))
})
