// Tips in real grids of 10,000 rows. On every frame, the page checks that no tip shows another row's text.
import { describe, expect, test } from 'vitest'
import {
  app,
  cardOf,
  cell,
  centreOf,
  expectTips,
  focusCell,
  formOf,
  GRIDS,
  hintOf,
  hover,
  mountGrid,
  rankAt,
  row,
} from './grids/support.js'
import { page, press, settle, until, useVendors } from './support.js'

useVendors('grids/client.js')

/** Each takes User 2 off the screen. */
const CHANGES = {
  async scrolling() {
    await hover(cell(6, 'edit'))
    await page.mouse.wheel(0, 4000)
  },
  sorting: () => app('sort'),
  filtering: () => app('filter', '77'),
  deleting: () => app('remove', 'u2'),
}

async function change(name) {
  const point = await centreOf(cell(2, 'name'))
  await CHANGES[name]()
  await expect.poll(() => rankAt(point)).toBeGreaterThan(2)
  await settle()
}

/**
 * AG Grid slides its rows into place, and Chromium does not always notice what ends up under a still
 * pointer. A move within the element that it already hovers opens nothing.
 */
async function nudge(point) {
  await settle()
  await page.mouse.move(++point.x, point.y)
}

describe.each(Object.entries(GRIDS))('%s', (_, { component, right, keepsFocusedRow }) => {
  async function typeInForm() {
    await mountGrid(component)
    await cell(2, 'edit').click()
    await page.locator('.tipbus-tip input:focus').waitFor()
    await page.keyboard.type('Draft')
  }

  const savedIds = () =>
    until(() => window.app.state.users.filter(({ note }) => note === 'Draft!').map(({ id }) => id))

  test('by pointer: a hint where text is cut off, a card, and a form', async () => {
    await mountGrid(component)
    await hover(cell(4, 'note'))
    await expectTips(hintOf(4))
    await hover(cell(5, 'note'))
    await expectTips()
    await hover(cell(2, 'name'))
    await expectTips(cardOf(2))

    await cell(2, 'edit').click()
    await expectTips(formOf(2))
    await page.keyboard.type('Draft!')
    await page.getByText('Save').click()
    await expectTips()
    expect(await cell(2, 'note').textContent()).toBe('Draft!')

    await cell(2, 'edit').click()
    await page.getByText('Delete').click()
    await row(2).waitFor({ state: 'detached' })
    await expectTips()
  })

  test('by keyboard: a card, a hint, and a form that gives focus back', async () => {
    await mountGrid(component)
    await focusCell(2, 'name')
    await expectTips(cardOf(2))
    await press(right)
    await expectTips(hintOf(2))
    await press('Escape')
    await expectTips()

    await press(right, 'Enter')
    await expectTips(formOf(2))
    await page.keyboard.type('Draft!\n')
    await expectTips()
    expect(await cell(2, 'note').textContent()).toBe('Draft!')
    await row(2).locator('.edit:focus').waitFor()

    await press('Enter', 'Tab', 'Tab', 'Enter')
    await row(2).waitFor({ state: 'detached' })
    await expectTips()
  })

  test('a refetch updates a card and a form in place, and the form stays when its row moves', async () => {
    await typeInForm()
    await hover(cell(4, 'name'))
    await expectTips(formOf(2), cardOf(4))
    await app('refetch')
    await expectTips(formOf(2, 2), cardOf(4, 2))
    expect(await page.inputValue('input:focus')).toBe('Draft')
    expect(await page.evaluate(() => window.app.loads)).toEqual(['u4'])

    await page.mouse.move(0, 0)
    await app('remove', 'u0')
    await row(0).waitFor({ state: 'detached' })
    await expectTips(formOf(2, 2))
    expect(await page.inputValue('input:focus')).toBe('Draft')
  })

  test.each(Object.keys(CHANGES))(
    'a form that is typed in stays on its row through %s',
    async (name) => {
      await typeInForm()
      await change(name)
      await expectTips(formOf(2))
      await page.keyboard.type('!')
      expect(await page.inputValue('input:focus')).toBe('Draft!')
      await press('Enter')
      await expectTips()
      await savedIds().toEqual(name === 'deleting' ? [] : ['u2'])
    },
  )

  test.each(Object.keys(CHANGES))(
    'a form that is not typed in goes with its element on %s',
    async (name) => {
      await mountGrid(component)
      await cell(2, 'edit').click()
      await expectTips(formOf(2))
      await change(name)
      // A popover that holds focus stays for as long as its element shows its row.
      await (keepsFocusedRow && name === 'scrolling' ? expectTips(formOf(2)) : expectTips())
    },
  )

  test.each([
    ['hint', 'note', hintOf],
    ['card', 'name', cardOf],
  ])('a %s shows the row that comes under the pointer', async (_, column, textOf) => {
    await mountGrid(component)
    const point = await hover(cell(2, column))
    await expectTips(textOf(2))
    for (const [step, rank] of [
      [() => app('remove', 'u2'), 3],
      [() => app('sort'), 9997],
      [() => app('filter', '77'), 9779],
      [() => page.mouse.wheel(0, 40), 9778],
    ]) {
      await step()
      await expect.poll(() => rankAt(point)).toBe(rank)
      await nudge(point)
      await expectTips(textOf(rank))
    }
  })

  test('data that comes late is not shown for another row', async () => {
    await mountGrid(component)
    await page.evaluate(() => {
      window.app.network = new Promise((resolve) => (window.app.answer = resolve))
    })
    const point = await hover(cell(2, 'name'))
    await until(() => window.app.loads).toEqual(['u2'])
    await change('sorting')
    await nudge(point)
    await app('answer')
    await expectTips(cardOf(9997))
  })
})
