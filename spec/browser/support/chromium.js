import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { chromium } from 'playwright-core'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
]

const UNUSED_FEATURES = [
  // Each of these makes every window or every load slower: together, about three times.
  'RenderDocument',
  'BackForwardCache',
  'SpareRendererForSitePerProcess',
  'InitialWebUI',
  'PreloadTopChromeWebUI',
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIReloadButton',
  // This list replaces Playwright's, which has these.
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'SuppressFullscreenFromUnfocusedView',
  'AimEnabled',
  'PreconnectToSearch',
]

/** Launch options for tests. A benchmark leaves them out, to measure the browser as users have it. */
export const LEAN = { args: [`--disable-features=${UNUSED_FEATURES}`] }

function findChromium() {
  if (process.env.CHROMIUM_PATH) return process.env.CHROMIUM_PATH
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    NAMES.map((name) => join(folder, name)),
  )
  const installed = [...onPath, ...USUAL_PLACES, chromium.executablePath()].find(existsSync)
  if (!installed) throw new Error('None is installed.')
  return installed
}

/** Starts an installed Chromium or Chrome. Scrollbars take up room. */
async function start(method, options) {
  try {
    return await chromium[method]({
      executablePath: findChromium(),
      ignoreDefaultArgs: ['--hide-scrollbars'],
      ...options,
    })
  } catch (cause) {
    throw new Error(
      'Could not start Chromium. Install Chrome or Chromium (on Debian: apt install chromium), ' +
        'or set CHROMIUM_PATH to its executable.',
      { cause },
    )
  }
}

export const launchChromium = (options) => start('launch', options)

/** Starts the one browser that every worker connects to. */
export async function share() {
  const server = await start('launchServer', { host: '127.0.0.1', ...LEAN })
  return { url: server.wsEndpoint(), close: () => server.close() }
}

/** The driver that `page.js` expects of every engine. `browser` and `page` are Playwright's. */
export async function connect(url, viewport) {
  const browser = await chromium.connect(url)
  let page, settings, held

  return {
    browser,
    /** A test can change much through this, so the next one gets a new page. */
    get page() {
      settings = undefined
      return page
    },
    /** Loads the address anew. `context` is Playwright's options, such as `hasTouch`. */
    async open(url, context = {}) {
      if (held || settings !== JSON.stringify(context)) {
        await page?.close()
        page = await browser.newPage({ viewport, ...context })
        settings = JSON.stringify(context)
        held = false
      } else await page.mouse.move(-1, -1)
      await page.goto(url)
    },
    /** Takes an expression's source, awaits it, and returns its value. */
    evaluate: (source) => page.evaluate(source),
    move: (x, y) => page.mouse.move(x, y),
    down: () => ((held = true), page.mouse.down()),
    up: () => ((held = false), page.mouse.up()),
    /** With `gap` ms from the first release to the second press, where the pointer is. */
    async doubleClick(gap) {
      await page.mouse.down()
      await page.mouse.up()
      await setTimeout(gap)
      await page.mouse.down({ clickCount: 2 })
      await page.mouse.up({ clickCount: 2 })
    },
    /** A key's name, such as `Escape`, `a`, `Space` or `Shift+Tab`. */
    press: (key) => page.keyboard.press(key),
    /** For a key that is down already, this is a repeat, except in WebKit. */
    keyDown: (key) => ((held = true), page.keyboard.down(key)),
    keyUp: (key) => ((held = false), page.keyboard.up(key)),
    /** Turns the wheel by so many pixels, where the pointer is. */
    wheel: (x, y) => page.mouse.wheel(x, y),
    /** The window as a PNG, in base64. Hiding the caret would change the page. */
    screenshot: async () => (await page.screenshot({ caret: 'initial' })).toString('base64'),

    // Only this engine has the rest. Unlike `page`, they leave the window fit for the next test.
    clickWith: (button, x, y) => page.mouse.click(x, y, { button }),
    /** A session of the DevTools protocol. */
    newSession: () => page.context().newCDPSession(page),
  }
}
