import { createRequire } from 'node:module'
import { build } from 'esbuild'
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest'
import { launchChromium, LEAN } from '../browser/support/chromium.js'
import { serve } from '../browser/support/server.js'

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8"><title>Test</title><link rel="icon" href="data:,">
<link rel="stylesheet" href="/client.css">
<style>
  body { font: 16px sans-serif }
  /* reka-ui has no styles of its own. */
  .plain { padding: 8px; border: 1px solid; background: white }
  .centred { position: fixed; top: 50%; left: 50%; transform: translate(-50%, -50%) }
</style>
<main id="app"></main>
<script src="/client.js"></script>`

async function bundle(client, plugins) {
  const { outputFiles } = await build({
    entryPoints: [`spec/vendors/${client}`],
    plugins,
    bundle: true,
    write: false,
    outdir: 'unused',
    // One Vue for all, with its compiler.
    alias: { vue: createRequire(import.meta.url).resolve('vue/dist/vue.esm-bundler.js') },
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
  })
  const [script, styles] = outputFiles
  return { '/': PAGE, '/client.js': script.text, '/client.css': styles.text }
}

/** Playwright's page. Its `click` fails for an element that something else covers. */
export let page
export const problems = []

/** Gives each test a fresh page, and fails it for any error or warning that it does not take. */
export function useVendors(
  client = 'client.js',
  plugins = [],
  viewport = { width: 1000, height: 700 },
) {
  let server
  let browser
  beforeAll(async () => {
    server = await serve(await bundle(client, plugins), { 'cache-control': 'max-age=3600' })
    browser = await launchChromium(LEAN)
    page = await browser.newPage({ viewport })
    page.setDefaultTimeout(10_000)
    page.setDefaultNavigationTimeout(60_000)
    page.on('pageerror', (error) => problems.push(error.message))
    page.on('console', (line) => /warning|error/.test(line.type()) && problems.push(line.text()))
  })
  beforeEach(async () => {
    // The pointer would otherwise be on whatever the next test draws where the last one left it.
    await page.mouse.move(-1, -1)
    await page.setViewportSize(viewport)
    await page.goto(server.url)
  })
  afterEach(() => expect(problems.splice(0)).toEqual([]))
  afterAll(async () => {
    await browser?.close()
    server?.close()
  })
}

export const mount = (template, layer) =>
  page.evaluate((args) => window.mount(...args), [template, layer])

export const until = (task, argument) => expect.poll(() => page.evaluate(task, argument))

/** Waits for transitions to end. Libraries move focus and add their listeners meanwhile. */
export async function settle() {
  await page.evaluate(async () => {
    const frame = () => new Promise(requestAnimationFrame)
    const isRunning = ({ playState }) => playState === 'running'
    for (let still = 0; still < 3; still = document.getAnimations().some(isRunning) ? 0 : still + 1)
      await frame()
  })
}

export async function press(...keys) {
  for (const key of keys) {
    await page.keyboard.press(key)
    await settle()
  }
}

export async function click(selector) {
  await page.locator(selector).first().click()
  await settle()
}

export const expectFocusIn = (selector) =>
  until((selector) => !!document.activeElement.closest(selector), selector).toBe(true)

export const expectGone = (selector) => page.locator(selector).first().waitFor({ state: 'hidden' })

/** The ids of the modals that are open and not fading out. */
export const shownModals = () =>
  page.evaluate(() => [...document.querySelectorAll('dialog[data-state=open]')].map(({ id }) => id))

/** Waits until a widget has given its `v-model` a value. */
export const expectChoice = () => until(() => window.state.value !== null).toBe(true)
