import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createServer } from 'vite'
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { connect } from './browser/support/page.js'

const root = fileURLToPath(new URL('../example', import.meta.url))
const PHONE = { viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true }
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

async function visit(hash, ready, device) {
  await page?.close()
  page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...device })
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

    await button('Restore').click()
    await poll(() => nameOf('subgrid').count()).toBe(1)
  })
})

describe('a note', () => {
  const question = () => page.locator('dialog[open]', { hasText: 'Discard what' })
  const noteCount = () => page.locator('[aria-label="Has a note"]').count()

  async function type(text) {
    await openCard('subgrid')
    await button(/(Add|Edit) note/, card()).click()
    await page.fill('#note-text', text)
  }

  async function answer(label) {
    await button(label, question()).click()
    await poll(() => question().count()).toBe(0)
  }

  beforeAll(async () => {
    await visit('#gallery', 'article')
    await page.click('header a[href="#table"]')
  })

  afterEach(putAway)

  test.each([
    ['Escape', () => page.keyboard.press('Escape')],
    ['the backdrop', () => page.mouse.click(5, 400)],
    ['the close button', () => page.click('.tipbus-modal-close')],
    ['Cancel', () => button('Cancel', dialog()).click()],
  ])('is not lost unasked on %s', async (_, dismiss) => {
    await type('Half a thought')
    await dismiss()
    await answer('Keep editing')
    expect(await page.inputValue('#note-text')).toBe('Half a thought')

    await dismiss()
    await answer('Discard')
    await poll(() => dialog().count()).toBe(0)
    await poll(focusedId).toBe('subgrid')
    expect(await noteCount()).toBe(0)
  })

  test('is not lost unasked on Back', async () => {
    await type('Half a thought')
    await page.goBack()
    await answer('Keep editing')
    await poll(() => page.url()).toMatch(/#table$/)
    expect(await page.inputValue('#note-text')).toBe('Half a thought')

    await page.goBack()
    await answer('Discard')
    await page.locator('article').first().waitFor()
    await page.click('header a[href="#table"]')
  })

  test('is not lost unasked on a reload', async () => {
    await type('Half a thought')
    const asked = page.waitForEvent('dialog')
    await page.evaluate(() => void setTimeout(() => location.reload()))
    await (await asked).dismiss()
    expect(await page.inputValue('#note-text')).toBe('Half a thought')
    await page.fill('#note-text', '')
  })

  test('says why a link is refused, and takes a scheme in capitals', async () => {
    await type('Look')
    for (const link of ['https://example.com:80a', 'mailto:a@example.com']) {
      await page.fill('#note-link', link)
      await button('Save', dialog()).click()
      await poll(() => page.textContent('#note-link-error')).toContain('Give a web address')
      await page.fill('#note-link', 'Https://example.com')
      await poll(() => page.textContent('#note-link-error')).toBe('')
    }
    await page.keyboard.press('Enter')
    await poll(noteCount).toBe(1)
  })

  test('outlasts a reload, and can be deleted', async () => {
    await type('Keep me')
    await button('Save', dialog()).click()
    await poll(() => dialog().count()).toBe(0)
    await page.reload()
    await openCard('subgrid')
    expect(await card().textContent()).toContain('Keep me')

    await button('Delete note', card()).click()
    await button('Delete', dialog()).click()
    await poll(noteCount).toBe(0)
  })

  test('takes no text while it is being saved', async () => {
    await page.clock.install()
    await type('Sent')
    await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 60_000)
    await page.press('#note-link', 'Enter')
    await page.keyboard.type('late')
    await page.press('#note-text', 'x')
    expect(await page.inputValue('#note-link')).toBe('')
    expect(await page.inputValue('#note-text')).toBe('Sent')
    await page.clock.resume()
    await poll(noteCount).toBe(1)
  })

  test('warns that it will not last where the browser stores nothing', async () => {
    await page.evaluate(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException('Full', 'QuotaExceededError')
      }
    })
    await openCard('subgrid')
    await button('Star', card()).click()
    await poll(() => page.textContent('.toolbar')).toContain('a reload will erase')
  })
})

describe('on a phone', () => {
  const openTips = () => page.locator('.tipbus-tip:not([data-closing])').allTextContents()

  beforeAll(() => visit('', 'tbody tr', PHONE))
  afterEach(putAway)

  test('each tap on the chart shows its month', async () => {
    const plot = page.locator('figure .plot')
    for (const x of [40, 140, 240, 60]) {
      await plot.tap({ position: { x, y: 40 } })
      await poll(log).toMatch(/^tooltip::shown/)
      await poll(openTips).toEqual([await plot.getAttribute('aria-valuetext')])
    }
    await page.tap('h1')
    await poll(openTips).toEqual([])
  })

  test('both pages mention the long press', async () => {
    expect(await page.textContent('main')).toContain('long press')
    await page.tap('header a[href="#gallery"]')
    await page.locator('article').first().waitFor()
    expect(await page.textContent('main h1 + p')).toContain('long press')
  })

  test.each([
    ['anchor-rect', (value) => `${value}%`],
    ['tip-offset', (value) => `Moved along by ${value} pixels`],
  ])('the slider of %s shows its tip under a finger', async (name, textOf) => {
    await page.tap('header a[href="#gallery"]')
    const slider = demo(name).locator('input')
    await slider.tap({ position: { x: 20, y: 8 } })
    await poll(openTips).toEqual([textOf(await slider.inputValue())])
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

  test('says that a link is copied, for a while', async () => {
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
    await button('Copy link').click()
    await page.mouse.move(0, 0)
    await poll(() => tips().allTextContents()).toEqual(['Copied'])
    await poll(() => tips().count()).toBe(0)
  })

  test("shows each of a form's errors when its field is scrolled to", async () => {
    const [name, email] = await demo('field-errors').locator('input').all()
    await button('Send', demo('field-errors')).click()
    for (const field of [name, email, name]) {
      await field.scrollIntoViewIfNeeded()
      await poll(() => field.getAttribute('aria-describedby')).toBeTruthy()
      await poll(() => tips().count()).toBe(1)
    }
  })

  test('leads through three steps, also after Hide all has ended a tour', async () => {
    await button('Take the tour').click()
    await tips().waitFor()
    await putAway()
    await button('Take the tour').click()
    for (const step of [1, 2, 3]) {
      await poll(() => page.locator('.tipbus-title').allTextContents()).toEqual([`${step} of 3`])
      await button(/Next|Done/, tips()).click()
    }
    await poll(() => tips().count()).toBe(0)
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

describe("mini's page", () => {
  beforeAll(() =>
    visit('mini.html', 'tbody tr', { permissions: ['clipboard-read', 'clipboard-write'] }),
  )

  test("loads none of the main entry's display", async () => {
    const loaded = await page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .map(({ name }) => name)
        .join(),
    )
    expect([loaded.includes('/lib/mini/display/'), loaded.includes('/lib/display/')]).toEqual([
      true,
      false,
    ])
  })

  test('a cell has its hint', async () => {
    await page.locator('td[data-tooltip]').first().hover()
    await poll(() => tips().allTextContents()).toEqual([expect.stringMatching(/ Chrome/)])
  })

  test("a name has its card, whose button copies the feature's id", async () => {
    await nameOf('grid').hover()
    await button('Copy its id', page.locator('.mini-card')).click()
    await poll(() => tips().allTextContents()).toEqual(['Copied'])
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('grid')
  })
})
