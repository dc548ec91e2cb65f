import { afterEach, beforeAll, describe, expect, test } from 'vitest'
import {
  button,
  card,
  demo,
  frames,
  isInSight,
  log,
  nameOf,
  openTips,
  page,
  PHONE,
  poll,
  putAway,
  useExample,
  visit,
} from './support.js'

useExample()

describe('on a phone', () => {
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

  test('a still long press on the chart names the month under the finger', async () => {
    const plot = page.locator('figure .plot')
    await plot.tap({ position: { x: 240, y: 40 } })
    const month = await plot.getAttribute('aria-valuetext')
    await plot.tap({ position: { x: 40, y: 40 } })
    await putAway()

    const { x, y } = await plot.boundingBox()
    const session = await page.context().newCDPSession(page)
    const touch = (type, ...touchPoints) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints })
    await touch('touchStart', { x: x + 240, y: y + 40 })
    await poll(openTips).toEqual([month])
    await touch('touchEnd')
  })

  test.each([
    ['along it', 12, 0],
    ['up the page', 0, -12],
  ])('a swipe from the chart, %s, leaves no tip', async (_, dx, dy) => {
    const { x, y } = await page.locator('figure .plot').boundingBox()
    const session = await page.context().newCDPSession(page)
    const touch = (type, ...touchPoints) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints })
    const at = (step) => ({ x: x + 40 + step * dx, y: y + 40 + step * dy })
    await touch('touchStart', at(0))
    for (let step = 1; step <= 4; step++) await touch('touchMove', at(step))
    if (dx) await poll(openTips).toHaveLength(1)
    await touch('touchEnd')
    await frames()
    await poll(openTips).toEqual([])
  })

  test('a tap on a name shows its card, whose buttons take a tap', async () => {
    await nameOf('abbr').tap()
    await button('Star', card()).tap()
    await poll(() => card().textContent()).toContain('Unstar')
  })

  test('the names and the headings stay in view as the table scrolls', async () => {
    const lastCell = page.locator('tr:has([data-feature=grid]) td').last()
    await page.evaluate(() => scrollTo(0, document.body.scrollHeight))
    await lastCell.scrollIntoViewIfNeeded()
    for (const part of [lastCell, nameOf('grid'), page.locator('thead button').last()]) {
      await poll(() => isInSight(part)).toBe(true)
    }
  })

  test.each([
    ['anchor-rect', (value) => `${value}%`],
    ['tip-offset', (value) => `Moved along by ${value} pixels`],
  ])('the slider of %s shows its tip under a finger', async (name, textOf) => {
    await page.tap('header a[href="#gallery"]')
    const slider = demo(name).locator('input')
    await slider.tap({ position: { x: 20, y: 8 } })
    await poll(log).toMatch(/^tooltip::shown/)
    // Longer than the delay of a hide, which the finger's lifting must not have started.
    await page.evaluate(() => new Promise((done) => setTimeout(done, 400)))
    expect(await openTips()).toEqual([textOf(await slider.inputValue())])
  })

  test("the tour's targets are all in sight, clear of the open log", async () => {
    await page.tap('header a[href="#gallery"]')
    await page.tap('aside summary')
    await button('Take the tour').tap()
    for (const id of ['search', 'upload', 'trash']) {
      await page.locator(`#${id}[aria-describedby]`).waitFor()
      await poll(() => isInSight(page.locator(`#${id}`))).toBe(true)
      await button(/Next|Done/, page.locator('.tipbus-tip:not([data-state=closed])')).tap()
    }
  })

  test("the gallery's demo of `tap` answers a tap", async () => {
    await page.tap('header a[href="#gallery"]')
    await demo('tap-to-show').locator('abbr').tap()
    await poll(openTips).toEqual(['Cascading Style Sheets'])
  })
})

test.each([
  ['#table', 'tbody tr'],
  ['#gallery', 'article'],
  ['mini.html', 'tbody tr'],
])('%s does not scroll sideways at 320 px', async (address, ready) => {
  await visit(address, ready, { viewport: { width: 320, height: 640 } })
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320)
  expect(await isInSight(button('Hide all'))).toBe(true)
})
