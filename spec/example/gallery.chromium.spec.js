import { readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { afterEach, beforeAll, describe, expect, test } from 'vitest'
import { PROPS } from '../../lib/options/props'
import {
  button,
  demo,
  dialog,
  frames,
  isInSight,
  openTips,
  page,
  poll,
  putAway,
  root,
  tips,
  useExample,
  visit,
} from './support.js'

useExample()

describe('the gallery', () => {
  beforeAll(() => visit('#gallery', 'article'))
  afterEach(putAway)

  test('shows every demo beside its exact source', async () => {
    const folder = join(root, 'src/gallery/demos')
    const names = (await readdir(folder)).filter((name) => name.endsWith('.vue'))
    const files = await Promise.all(names.map((name) => readFile(join(folder, name), 'utf8')))
    expect((await page.locator('article pre').allTextContents()).sort()).toEqual(files.sort())
  })

  test('has every option in some demo', async () => {
    const sources = (await page.locator('article pre').allTextContents()).join()
    const camelCased = sources.replace(/-(\w)/g, (_, letter) => letter.toUpperCase())
    const words = new Set(`${sources} ${camelCased}`.match(/\w+/g))
    const aliases = ['direction', 'trigger', 'noninteractive', 'noFade']
    const options = Object.keys(PROPS).filter((name) => !aliases.includes(name))
    expect(options.filter((name) => !words.has(name))).toEqual([])
  })

  test("loads a row's data, tries again, and stays with the row as it moves", async () => {
    const order = button('Order 9', demo('row-data'))
    await order.click()
    await button('Try again', tips()).click()
    const { x } = await order.boundingBox()
    await button('Reverse', tips()).click()
    await poll(async () => (await order.boundingBox()).x).toBeLessThan(x)
    expect(await order.getAttribute('aria-expanded')).toBe('true')
    await poll(openTips).toEqual([expect.stringContaining('Order 9 is on its way')])
  })

  test.each([
    ['Pop', 'pop-in'],
    ['Slide: bottom', 'slide-in'],
  ])('animates "%s" with keyframes of its own', async (label, name) => {
    await button(label, demo('own-animation')).hover()
    await poll(() => tips().evaluate((tip) => getComputedStyle(tip).animationName)).toBe(name)
  })

  test('draws a white tooltip', async () => {
    await button('White', demo('white-tooltips')).hover()
    const background = () => tips().evaluate((tip) => getComputedStyle(tip).backgroundColor)
    await poll(background).toBe('rgb(255, 255, 255)')
  })

  test('closes a persistent popover whose button is scrolled away', async () => {
    await button('Persistent', demo('persistent-tip')).click()
    await poll(openTips).toEqual(['I stay'])
    await page.evaluate(() => scrollTo(0, 0))
    await poll(openTips).toEqual([])
  })

  test("takes the veto's message away with its cause", async () => {
    const message = () => dialog().locator('[role=alert]').count()
    await button('Publish…').click()
    await button('OK', dialog()).click()
    await poll(message).toBe(1)
    await button('Cancel', dialog()).click()
    await poll(() => dialog().count()).toBe(0)
    await button('Publish…').click()
    expect(await message()).toBe(0)

    await button('OK', dialog()).click()
    await poll(message).toBe(1)
    await dialog().locator('input').check()
    await poll(message).toBe(0)
  })

  test("has a form's first field and its Send button in sight together", async () => {
    await demo('field-errors').evaluate((node) => node.scrollIntoView())
    expect(await isInSight(demo('field-errors').locator('input').first())).toBe(true)
    expect(await isInSight(button('Send', demo('field-errors')))).toBe(true)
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
    await button('Show here').focus()
    await frames()
    await page.keyboard.press('Enter')
    const { x, y } = await button('Show here').boundingBox()
    await poll(() => tips().allTextContents()).toEqual([`${Math.round(x)}, ${Math.round(y)}`])
  })

  test('does not leave the tip at a point in the window when the page scrolls', async () => {
    await button('Show here').scrollIntoViewIfNeeded()
    await frames()
    await button('Show here').click()
    await poll(openTips).toHaveLength(1)
    await page.evaluate(() => scrollBy(0, 100))
    await poll(openTips).toEqual([])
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

  test('ends the tour on Escape only while its step is on screen', async () => {
    await button('Take the tour').click()
    await button('Next', tips()).click()
    await poll(openTips).toEqual([expect.stringContaining('2 of 3')])
    await button('Layer: top').focus()
    await poll(openTips).toEqual([])
    const scrolled = await page.evaluate(() => scrollY)
    await page.keyboard.press('Escape')
    expect(await page.evaluate(() => scrollY)).toBe(scrolled)
    expect(await page.locator(':focus').textContent()).toBe('Layer: top')

    await page.locator('#upload').scrollIntoViewIfNeeded()
    await button('Next', tips()).click()
    await poll(openTips).toEqual([expect.stringContaining('3 of 3')])
    await page.keyboard.press('Escape')
    await poll(openTips).toEqual([])
    expect(await page.locator(':focus').textContent()).toContain('Take the tour')
  })

  test('lets a toast be pressed above a modal in the page layer', async () => {
    await button('Layer: page').click()
    await button('Archive', dialog()).click()
    await button('Undo', page.locator('.toast')).click()
    await poll(() => page.locator('.toast').count()).toBe(0)
    expect(await dialog().count()).toBe(1)
    expect(await dialog().locator(':focus').allTextContents()).toEqual(['Archive'])
  })
})
