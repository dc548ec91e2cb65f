import { bundle } from './bundle.js'
import { launchChromium, serve } from './support.js'

/** A page that is isolated from other origins gets a finer clock. */
const HEADERS = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
}

const VISIT_LIMIT = 180_000

/** Builds and serves the subjects, and starts the browser. */
export async function openLab(subjects, buildOptions) {
  const files = {}
  for (const subject of subjects) Object.assign(files, await bundle(subject, buildOptions))
  const browser = await launchChromium()
  const server = await serve(files, HEADERS)

  return {
    version: browser.version(),
    scriptOf: ({ name }) => files[`/${name}.js`],

    /** Calls `use` with a subject's page, in a fresh process. An error in the page fails it. */
    async visit({ name }, use) {
      const page = await browser.newPage({ viewport: { width: 1000, height: 700 } })
      let timer
      const failure = new Promise((_, reject) => {
        page.on('pageerror', reject)
        page.on('console', (entry) => {
          if (entry.type() === 'error')
            reject(new Error(`${entry.text()} at ${entry.location().url}`))
        })
        timer = setTimeout(() => reject(new Error('Timed out.')), VISIT_LIMIT)
      })
      try {
        return await Promise.race([failure, connect(page, `${server.url}/${name}`).then(use)])
      } catch (cause) {
        throw new Error(`Could not measure ${name}.`, { cause })
      } finally {
        clearTimeout(timer)
        await page.close()
      }
    },

    async close() {
      server.close()
      await browser.close()
    },
  }
}

async function connect(page, url) {
  await page.goto(url)
  const cdp = await page.context().newCDPSession(page)
  const run = async (expression) => {
    const options = { expression, awaitPromise: true, returnByValue: true }
    const { result, exceptionDetails } = await cdp.send('Runtime.evaluate', options)
    if (exceptionDetails) throw new Error(exceptionDetails.exception.description)
    return result.value
  }
  return {
    page,
    cdp,
    /** Calls a method of `window.bench`, such as `step` or `probes.cycle`, and awaits it. */
    call: (method, argument) => run(`bench.${method}(${JSON.stringify(argument)})`),
    read: (property) => run(`bench.${property}`),
  }
}
