import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
]

async function findChromium() {
  if (process.env.CHROMIUM_PATH) return process.env.CHROMIUM_PATH
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    NAMES.map((name) => join(folder, name)),
  )
  const installed = [...onPath, ...USUAL_PLACES, chromium.executablePath()].find(existsSync)
  if (installed) return installed

  // This makes the package unpack its own copy of libnss3 too, as it does on AWS Lambda.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x'
  const { default: packaged } = await import('@sparticuz/chromium')
  return packaged.executablePath()
}

/** An installed Chromium or Chrome, else the one inside an npm package. Scrollbars take up room. */
export async function launchChromium(options) {
  try {
    const executablePath = await findChromium()
    return await chromium.launch({
      executablePath,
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

/** The driver that `page.js` expects of every engine. `page` is Playwright's, for Chromium alone. */
export async function launch({ width, height }, context) {
  const browser = await launchChromium()
  const driver = {
    async open(url) {
      await driver.page?.close()
      driver.page = await browser.newPage({ viewport: { width, height }, ...context })
      await driver.page.goto(url)
    },
    /** Takes an expression's source, awaits it, and returns its value. */
    evaluate: (source) => driver.page.evaluate(source),
    move: (x, y) => driver.page.mouse.move(x, y),
    down: () => driver.page.mouse.down(),
    up: () => driver.page.mouse.up(),
    /** A key's name, such as `Escape`, `a`, `Space` or `Shift+Tab`. */
    press: (key) => driver.page.keyboard.press(key),
    close: () => browser.close(),
  }
  return driver
}
