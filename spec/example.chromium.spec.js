import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createServer } from 'vite'
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { connect } from './browser/support/page.js'

const root = fileURLToPath(new URL('../example', import.meta.url))
const problems = []
let cacheDir, server, browser, page

const poll = (read) => expect.poll(read, { timeout: 30_000, interval: 50 })

// Queries by role walk the whole table, so these are by CSS and text.
const button = (text, within = page) => within.locator('button', { hasText: text })
const nameOf = (id) => page.locator(`[data-feature="${id}"]`)
const tips = () => page.locator('.tipbus-tip')
const card = () => page.locator('.feature-card:not([data-closing])')
const dialog = () => page.locator('dialog[open]')
const demo = (name) => page.locator(`#gallery-${name}`)
const rows = () => page.locator('tbody tr')
const log = () => page.locator('aside ol').textContent()
const focusedId = () =>
  page.evaluate(() => document.activeElement.dataset.feature ?? document.activeElement.id)
const search = (text) => page.locator('input[type=search]').fill(text)

async function visit(hash, ready) {
  await page?.close()
  page = await browser.newPage({ viewport: { width: 1280, height: 800 } })
  page.setDefaultTimeout(50_000)
  page.on('pageerror', (error) => problems.push(error.stack))
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) problems.push(message.text())
  })
  await page.goto(server.resolvedUrls.local[0] + hash, { timeout: 100_000 })
  await page.locator(ready).first().waitFor()
}

async function openCard(id) {
  await search(id)
  await nameOf(id).hover()
  await card().waitFor()
}

async function putAway() {
  await page.mouse.move(0, 0)
  await button('Hide all').dispatchEvent('click')
  await poll(() => page.locator('.tipbus-tip, dialog[open]').count()).toBe(0)
}

beforeAll(async () => {
  // A cache of its own: always cold, and never shared with a running `npm start`.
  cacheDir = await mkdtemp(join(tmpdir(), 'tipbus-example-'))
  server = await createServer({
    root,
    cacheDir,
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0, watch: null },
  })
  await server.listen()
  browser = (await connect()).browser
})

afterEach(() => expect(problems.splice(0)).toEqual([]))

afterAll(async () => {
  await page?.close()
  await server?.close()
  if (cacheDir) await rm(cacheDir, { recursive: true, force: true })
})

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
    expect(await card().textContent()).toContain('abbreviation')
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

    await button('Restore').click()
    await poll(() => nameOf('subgrid').count()).toBe(1)
  })
})

describe('the gallery', () => {
  beforeAll(() => visit('#gallery', 'article'))
  afterEach(putAway)

  test('shows every demo beside its exact source', async () => {
    const folder = join(root, 'src/gallery/demos')
    const names = (await readdir(folder)).filter((name) => name.endsWith('.vue'))
    const files = await Promise.all(names.map((name) => readFile(join(folder, name), 'utf8')))
    expect((await page.locator('article pre').allTextContents()).sort()).toEqual(files.sort())
  })

  test('opens a popover inside a popover', async () => {
    await button('Share').click()
    await button('Permissions', tips()).click()
    await poll(() => page.locator('.tipbus-title').allTextContents()).toEqual([
      'Share',
      'Permissions',
    ])
  })

  test('shows a placeholder only without prefetch', async () => {
    async function textAfterDelay(label) {
      // On a clock that stands still, a busy machine cannot make the source late.
      await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 60_000)
      await button(label, demo('prefetched-content')).hover()
      await page.clock.runFor(510)
      const text = await tips().textContent()
      await page.clock.resume()
      await putAway()
      return text
    }
    await page.clock.install()
    expect(await textAfterDelay('Without')).toBe('Loading…')
    expect(await textAfterDelay('With prefetch')).toBe('14 in stock')
  })

  test('draws a preset, a tip with no arrow, and one as wide as its field', async () => {
    await button('Erase', demo('tip-presets')).hover()
    await page.locator('.tipbus-tip[data-variant=warning][data-side=bottom]').waitFor()
    await putAway()

    await button('Near', demo('tip-distance')).hover()
    await tips().waitFor()
    expect(await page.locator('.tipbus-arrow').count()).toBe(0)
    await putAway()

    const field = demo('match-width').locator('input')
    await field.click()
    const { width } = await field.boundingBox()
    await poll(async () => (await tips().boundingBox()).width).toBeCloseTo(width, 0)
  })

  test('lets a city be typed as soon as its popover opens', async () => {
    await button('City', demo('auto-focus')).click()
    await tips().locator('input:focus').waitFor()
    await page.keyboard.type('Oslo\n')
    await poll(() => page.locator('button:focus').textContent()).toBe('City: Oslo')
  })

  test('shows a tip at the button that a key has pressed', async () => {
    await button('Show here').press('Enter')
    const { x, y } = await button('Show here').boundingBox()
    await poll(() => tips().allTextContents()).toEqual([`${Math.round(x)}, ${Math.round(y)}`])
  })

  test('lets a toast be pressed above a modal in the page layer', async () => {
    await button('Layer: page').click()
    await button('Archive', dialog()).click()
    await button('Undo', page.locator('.toast')).click()
    await poll(() => page.locator('.toast').count()).toBe(0)
    expect(await dialog().count()).toBe(1)
  })

  test('fits a phone, as the table does', async () => {
    const overflow = () =>
      page.evaluate(
        () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
      )
    await page.setViewportSize({ width: 360, height: 740 })
    await poll(overflow).toBe(0)
    await page.locator('header a[href="#table"]').click()
    await rows().first().waitFor()
    await poll(overflow).toBe(0)
  })
})
