// Serves the example with Vite, and opens it in Chromium.
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createServer } from 'vite'
import { afterAll, afterEach, beforeAll, expect } from 'vitest'
import { connect } from '../browser/support/page.js'

export const root = fileURLToPath(new URL('../../example', import.meta.url))
export const PHONE = { viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true }
export const problems = []
let cacheDir, server, browser
export let page

export const poll = (read) => expect.poll(read, { timeout: 30_000, interval: 50 })

// Queries by role walk the whole table, so these are by CSS and text.
export const button = (text, within = page) => within.locator('button', { hasText: text })
export const nameOf = (id) => page.locator(`[data-feature="${id}"]`)
export const tips = () => page.locator('.tipbus-tip')
export const card = () => page.locator('.feature-card:not([data-state=closed])')
export const dialog = () => page.locator('dialog[open]')
export const demo = (name) => page.locator(`#gallery-${name}`)
export const openTips = () => page.locator('.tipbus-tip:not([data-state=closed])').allTextContents()
export const rows = () => page.locator('tbody tr')
export const log = () => page.locator('aside ol').textContent()
export const focusedId = () =>
  page.evaluate(() => document.activeElement.dataset.feature ?? document.activeElement.id)
export const search = (text) => page.locator('input[type=search]').fill(text)

export async function visit(hash, ready, device) {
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

/** Lets the browser do what it does between frames, such as sending scroll events. */
export const frames = () =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  )

export async function openCard(id) {
  await search(id)
  await nameOf(id).hover()
  await card().waitFor()
}

export async function putAway() {
  await page.mouse.move(0, 0)
  await button('Hide all').dispatchEvent('click')
  await poll(() => page.locator('.tipbus-tip, dialog[open]').count()).toBe(0)
}

/** Whether the user sees all of an element: nothing lies over its corners. */
export const isInSight = (locator) =>
  locator.evaluate((node) => {
    const { left, right, top, bottom } = node.getBoundingClientRect()
    const isOurs = (x, y) => node.contains(document.elementFromPoint(x, y))
    return isOurs(left + 4, top + 4) && isOurs(right - 4, bottom - 4)
  })

/** Fails a test for any error or warning that it does not take. */
export function useExample() {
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
}
