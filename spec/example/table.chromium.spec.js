import { afterEach, beforeAll, describe, expect, test } from 'vitest'
import {
  button,
  card,
  dialog,
  focusedId,
  isInSight,
  log,
  nameOf,
  openCard,
  page,
  poll,
  problems,
  putAway,
  rows,
  search,
  tips,
  useExample,
  visit,
} from './support.js'

useExample()

describe('the table', () => {
  beforeAll(() => visit('', 'tbody tr'))

  afterEach(putAway)

  test('has over 8,000 triggers, and no tip until one is used', async () => {
    expect(await rows().count()).toBeGreaterThan(1000)
    expect(await page.locator('[data-feature], [data-tooltip]').count()).toBeGreaterThan(8000)
    expect(await tips().count()).toBe(0)
  })

  test('opens a card on hover, and closes it on hide::all', async () => {
    await nameOf('abbr').hover()
    expect(await card().textContent()).toContain('<abbr>')
    await poll(() => card().textContent()).toContain('abbreviation')
    expect(await card().locator('a').getAttribute('href')).toMatch(/^https:/)
    await poll(log).toContain('tooltip::shown')

    // The pointer stays on the name, so nothing but the command can close the card.
    await button('Hide all').dispatchEvent('click')
    await poll(() => tips().count()).toBe(0)
    expect(await log()).toContain('hide::all')
  })

  test('shows a text tooltip on a browser cell', async () => {
    await page.locator('td[data-tooltip]').first().hover()
    await poll(() => tips().allTextContents()).toEqual([expect.stringContaining('Chrome')])
  })

  test('logs events without rendering the table again', async () => {
    await page.evaluate(() => {
      const table = document.querySelector('table').__vueParentComponent
      const { subTree } = table
      window.wasRendered = () => table.subTree !== subTree
    })
    await nameOf('a').hover()
    await poll(log).toMatch(/tooltip::shown[^:]*<a>/)
    expect(await page.evaluate(() => window.wasRendered())).toBe(false)
  })

  test('moves one tooltip along the chart', async () => {
    const plot = page.locator('figure .plot')
    const tip = page.locator('#chart-cursor')
    await plot.hover({ position: { x: 40, y: 40 } })
    await poll(() => tip.getAttribute('data-side')).toBeTruthy()
    const text = await tip.textContent()
    const { x } = await tip.boundingBox()
    expect(text).toMatch(/\d{4}: \d+ features/)

    await plot.hover({ position: { x: 240, y: 40 } })
    await poll(() => tip.textContent()).not.toBe(text)
    await poll(async () => (await tip.boundingBox()).x).toBeGreaterThan(x + 150)
    expect(await tips().count()).toBe(1)

    await page.mouse.move(0, 0)
    await poll(() => tips().count()).toBe(0)
  })

  test("points at the chart's dot, which the arrow keys move", async () => {
    const tip = page.locator('#chart-cursor')
    await page.focus('input[type=search]')
    await page.keyboard.press('Shift+Tab')
    const text = await tip.textContent()
    for (let step = 0; step < 12; step++) await page.keyboard.press('ArrowLeft')
    await poll(() => tip.textContent()).not.toBe(text)

    async function gap() {
      const [box, dot] = await Promise.all([tip.boundingBox(), page.locator('.dot').boundingBox()])
      const across = box.x + box.width / 2 - (dot.x + dot.width / 2)
      return Math.hypot(across, box.y + box.height - dot.y)
    }
    await poll(gap).toBeLessThan(10)
  })

  test("shows the chart's tip again for an arrow key after Escape", async () => {
    await page.focus('input[type=search]')
    await page.keyboard.press('Shift+Tab')
    await tips().waitFor()
    await page.keyboard.press('Escape')
    await poll(() => tips().count()).toBe(0)
    await page.keyboard.press('ArrowLeft')
    await tips().waitFor()
    await page.keyboard.press('Tab')
    await poll(() => tips().count()).toBe(0)
  })

  test('logs a command before the notice that it causes', async () => {
    await page.locator('td[data-tooltip]').first().hover()
    await poll(log).toMatch(/^tooltip::shown/)
    await button('Hide all').dispatchEvent('click')
    const newest = async () => (await page.locator('aside li code').allTextContents()).slice(0, 3)
    await poll(newest).toEqual(['tooltip::hidden', 'tooltip::hide', 'hide::all'])
  })

  test('sorts by a column, with versions as numbers and unsupported rows last', async () => {
    const header = page.locator('thead th', { hasText: /^\s*Chrome\s*$/ })
    const versions = async () =>
      (await page.locator('td:nth-child(3)').allTextContents()).map((text) =>
        parseFloat(text.replace('≤', '')),
      )
    const all = await versions()
    const rising = all.filter(Number.isFinite).sort((a, b) => a - b)
    const unsupported = all.filter(Number.isNaN)

    await header.locator('button').click()
    await poll(versions).toEqual([...rising, ...unsupported])
    await page.keyboard.press('Enter')
    await poll(versions).toEqual([...rising.reverse(), ...unsupported])
    expect(await header.getAttribute('aria-sort')).toBe('descending')
    expect(await page.locator('[aria-sort]').count()).toBe(1)

    await button('Baseline', page.locator('thead')).click()
    await poll(() => rows().first().textContent()).toContain('Widely')
    await button('Feature', page.locator('thead')).click()
    await poll(() => page.locator('[data-feature]').first().textContent()).toBe('2D canvas')
  })

  test('shows its last column at any width that does not scroll it', async () => {
    for (const width of [960, 1200, 1280]) {
      await page.setViewportSize({ width, height: 800 })
      const cutOff = () =>
        page.locator('.frame').evaluate((frame) => frame.firstChild.offsetWidth - frame.clientWidth)
      await poll(cutOff).toBeLessThanOrEqual(0)
    }
  })

  test('moves focus to the next row when one is removed', async () => {
    const name = page.locator('[data-feature]').nth(600)
    const next = await page.locator('[data-feature]').nth(601).getAttribute('data-feature')
    await name.click()
    await button('Remove', card()).press('Enter')
    await button('Remove', dialog()).press('Enter')
    await poll(focusedId).toBe(next)
    await button('Restore', page.locator('.toolbar')).click()
  })

  test('narrows to the rows that match a search', async () => {
    const all = await rows().count()
    await search('SUBGRID')
    await poll(() => page.locator('[data-feature]').allTextContents()).toEqual(['Subgrid'])
    await search('no such feature')
    await poll(() => rows().count()).toBe(0)
    await search('')
    await poll(() => rows().count()).toBe(all)
  })

  test('stars a row from its card', async () => {
    await openCard('subgrid')
    await button('Star', card()).click()
    await poll(() => rows().locator('[aria-label=Starred]').count()).toBe(1)
    expect(await card().textContent()).toContain('Unstar')
  })

  test('keeps the note form open until it is valid and saved', async () => {
    await openCard('subgrid')
    await button('Add note', card()).click()
    await button('Save', dialog()).click()
    await poll(() => dialog().textContent()).toContain('Write a note first.')
    await poll(focusedId).toBe('note-text')

    await page.fill('#note-text', 'Try it in the sidebar')
    await page.fill('#note-link', 'nowhere')
    await button('Save', dialog()).click()
    await poll(focusedId).toBe('note-link')

    await page.fill('#note-link', '')
    await button('Save', dialog()).click()
    await poll(() => dialog().count()).toBe(0)
    expect(await rows().locator('[aria-label="Has a note"]').count()).toBe(1)
    await poll(focusedId).toBe('subgrid')
  })

  test('removes a row only once that is confirmed', async () => {
    await openCard('subgrid')
    await button('Remove', card()).click()
    await button('Cancel', dialog()).click()
    await poll(() => dialog().count()).toBe(0)
    expect(await nameOf('subgrid').count()).toBe(1)

    await openCard('subgrid')
    await button('Remove', card()).click()
    await button('Remove', dialog()).click()
    await poll(() => nameOf('subgrid').count()).toBe(0)

    await button('Restore').press('Enter')
    await poll(() => nameOf('subgrid').count()).toBe(1)
    expect(await page.locator('.toolbar :focus').textContent()).toContain('features')
  })

  test('Home and End go to the ends of the chart, and scroll nothing', async () => {
    const plot = page.locator('figure .plot')
    await page.evaluate(() => {
      addEventListener('keydown', (event) => (window.wasPrevented = event.defaultPrevented))
    })
    for (const [key, value] of [
      ['Home', '0'],
      ['End', await plot.getAttribute('aria-valuemax')],
    ]) {
      await plot.press(key)
      expect(await plot.getAttribute('aria-valuenow')).toBe(value)
      expect(await page.evaluate(() => window.wasPrevented)).toBe(true)
    }
  })
})

test.each([
  ['a desktop', 1280],
  ['a tablet', 1000],
  ['a phone', 390],
])(
  'on %s, neither the headings nor the open log cover the focused name',
  { timeout: 150_000 },
  async (_, width) => {
    await visit('', 'tbody tr', { viewport: { width, height: 560 } })
    await search('css')
    await page.locator('aside details').evaluate((log) => (log.open = true))
    await page.locator('thead button').last().focus()
    for (const [key, steps] of [
      ['Tab', 13],
      ['Shift+Tab', 12],
    ]) {
      for (let step = 0; step < steps; step++) {
        await page.keyboard.press(key)
        // Without the card, Tab goes to the next name.
        await card().waitFor()
        await page.keyboard.press('Escape')
        await poll(() => card().count()).toBe(0)
        expect(await isInSight(page.locator('[data-feature]:focus'))).toBe(true)
      }
    }
  },
)

test.each([
  ['a desktop', 1280],
  ['a phone', 390],
])('on %s, focus on the header, the log or the headings scrolls nothing', async (_, width) => {
  await visit('', 'tbody tr', { viewport: { width, height: 560 } })
  await search('font')
  await page.locator('aside details').evaluate((log) => (log.open = true))
  await page
    .locator('[data-feature]')
    .nth(12)
    .evaluate((name) => name.scrollIntoView())
  await page
    .locator('header a')
    .first()
    .evaluate((link) => link.focus({ preventScroll: true }))
  const scrolled = () => page.locator('.frame').evaluate((frame) => [scrollY, frame.scrollTop])
  const before = await scrolled()
  expect(before[0]).toBeGreaterThan(0)

  for (let step = 0; step < 5; step++) await page.keyboard.press('Tab')
  expect(await page.locator('aside ol:focus').count()).toBe(1)
  expect(await scrolled()).toEqual(before)

  await page.locator('thead button').first().focus()
  await page.keyboard.press('Tab')
  expect(await scrolled()).toEqual(before)
})

test('a card says that its data is slow, that it failed, and tries again', async () => {
  await visit('', 'tbody tr')
  const held = []
  await page.route('**/details.json', (route) => held.push(route))
  await nameOf('abbr').hover()
  await poll(() => card().textContent()).toContain('Loading its description')
  await poll(() => held.length).toBe(1)
  await held[0].fulfill({ status: 503 })
  await button('Try again', card()).click()
  await poll(() => held.length).toBe(2)
  await held[1].continue()
  await poll(() => card().textContent()).toContain('abbreviation')
  expect(problems.splice(0)).toEqual([expect.stringContaining('503')])
})
