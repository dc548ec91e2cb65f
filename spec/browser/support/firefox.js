import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import puppeteer from 'puppeteer-core'
import { doubleClickActions } from './shared.js'

const PREFERENCES = {
  // A mouse: fine (2) and able to hover (4). Headless, Firefox otherwise reports `(hover: none)`.
  'ui.primaryPointerCapabilities': 6,
  'ui.allPointerCapabilities': 6,

  // Each of these makes every load slower.
  'browser.sessionhistory.max_total_viewers': 0,
  'fission.bfcacheInParent': false,
  'places.history.enabled': false,
  'browser.chrome.site_icons': false,
  'browser.cache.disk.enable': false,
  'dom.ipc.processPrelaunch.enabled': false,

  // No background networking. The test pages are at 127.0.0.1, so no name needs resolving.
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.normandy.enabled': false,
  'browser.region.network.url': '',
  'datareporting.healthreport.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
}

function findFirefox() {
  const onPath = ['firefox-esr', 'firefox'].flatMap((name) =>
    process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
  )
  return process.env.FIREFOX_PATH ?? onPath.find(existsSync) ?? 'firefox-esr'
}

async function launchFirefox(defaultViewport) {
  try {
    return await puppeteer.launch({
      browser: 'firefox',
      executablePath: findFirefox(),
      extraPrefsFirefox: PREFERENCES,
      defaultViewport,
      // No test asks about requests, and reporting them is slow.
      networkEnabled: false,
      timeout: 90_000,
    })
  } catch (cause) {
    throw new Error(
      'Could not start Firefox. Install it (on Debian: apt install firefox-esr), ' +
        'or set FIREFOX_PATH to its executable.',
      { cause },
    )
  }
}

/** The same driver as in `chromium.js`. */
export async function launch({ width, height }) {
  const browser = await launchFirefox({ width, height })
  let page = await browser.newPage()

  return {
    async open(url) {
      // Tab past a page's end leaves focus in the toolbar, and only a new tab takes it back.
      if (!(await page.evaluate(() => document.hasFocus()))) {
        const unfocused = page
        page = await browser.newPage()
        await unfocused.close()
      }
      await page.mouse.reset()
      await page.mouse.move(0, 0)
      await page.goto(url)
    },
    evaluate: (source) => page.evaluate(source),
    move: (x, y) => page.mouse.move(x, y),
    down: () => page.mouse.down(),
    up: () => page.mouse.up(),
    // Firefox counts clicks only within one list of actions, and Puppeteer's own have no pauses.
    doubleClick: (gap) =>
      page
        .mainFrame()
        .browsingContext.performActions([
          { type: 'pointer', id: '__puppeteer_mouse', actions: doubleClickActions(gap) },
        ]),
    async press(chord) {
      const keys = chord.split('+').map((key) => (key === 'Space' ? ' ' : key))
      for (const key of keys) await page.keyboard.down(key)
      for (const key of keys.reverse()) await page.keyboard.up(key)
    },
    keyDown: (key) => page.keyboard.down(key === 'Space' ? ' ' : key),
    keyUp: (key) => page.keyboard.up(key === 'Space' ? ' ' : key),
    wheel: (deltaX, deltaY) => page.mouse.wheel({ deltaX, deltaY }),
    screenshot: () => page.screenshot({ encoding: 'base64', captureBeyondViewport: false }),
    close: () => browser.close(),
  }
}
