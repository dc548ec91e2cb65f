import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { launchChromium, LEAN } from '../../browser/support/chromium.js'
import { VIEWPORT } from '../../browser/support/page.js'
import { serve } from '../../browser/support/server.js'

/**
 * Returns `visit`, which opens a path in Chromium, of a site that is `{ path: text }` or an address.
 * The test fails for any error or warning that it leaves in `problems`.
 */
export function useChromium() {
  let browser
  beforeAll(async () => {
    browser = await launchChromium(LEAN)
  })
  afterAll(() => browser?.close())

  return async function visit(site, path, headers) {
    const server =
      typeof site === 'string'
        ? { url: site, close() {} }
        : await serve({ '/favicon.ico': '', ...site }, headers)
    const page = await browser.newPage({ viewport: VIEWPORT })
    const problems = []
    const requested = []
    page.on('request', (request) => requested.push(new URL(request.url()).pathname))
    page.setDefaultTimeout(20_000)
    page.on('pageerror', (error) => problems.push(error.message))
    page.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) problems.push(message.text())
    })
    onTestFinished(async () => {
      await page.close()
      server.close()
      expect(problems).toEqual([])
    })
    await page.goto(server.url + path)
    return { page, problems, requested }
  }
}

const expectTexts = (locator, texts) => expect.poll(() => locator.allInnerTexts()).toEqual(texts)

export const expectTips = (page, ...texts) =>
  expectTexts(page.locator('.tipbus-tip[data-side]:popover-open .tipbus-content'), texts)

export const expectModals = (page, ...texts) =>
  expectTexts(page.locator('dialog[open] .tipbus-modal-body'), texts)
