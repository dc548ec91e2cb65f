import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { expectModals, expectTips, useChromium } from './support/browser.js'
import {
  buildSite,
  exec,
  installPacked,
  locked,
  NEXT_VUE,
  OLDEST_VUE,
  readJson,
  TAILWIND,
  useFolder,
} from './support/host.js'
import { sampleIn } from './support/manual.js'

const TOOLS = ['vite', '@vitejs/plugin-vue', 'vitest', '@vue/test-utils', 'jsdom', 'happy-dom']

const DEPENDENCIES = {
  ...Object.fromEntries(TOOLS.map((name) => [name, locked(name)])),
  bootstrap: '5.3.9',
  ...TAILWIND,
}

const open = useChromium()

async function visit(...args) {
  const visited = await open(...args)
  await visited.page.waitForSelector('#app[data-state]')
  return visited
}

/** Opens and closes everything in `EveryTrigger.vue`. */
async function useEveryTrigger(page) {
  for (const id of ['attribute', 'directive', 'title', 'slots', 'target', 'selector']) {
    await page.hover(`#${id}`)
    await expectTips(page, `Tip of ${id}`)
  }
  for (const id of ['v-popover', 'popover']) {
    await page.click(`#${id}`)
    await expectTips(page, `Tip of ${id}`)
    await page.keyboard.press('Escape')
    await expectTips(page)
  }

  await page.click('#opener')
  await expectModals(page, 'Centred modal')
  await page.hover('#inner')
  await expectTips(page, 'Tip of inner')
  await page.getByRole('button', { name: 'Cancel' }).click()
  await expectModals(page)
  await expect.poll(() => page.innerText('output')).toBe('1')

  await page.click('#ask')
  await expectModals(page, 'Message box')
  await page.getByRole('button', { name: 'OK' }).click()
  await expect.poll(() => page.innerText('#ask')).toBe('true')
}

/** The box of an element, once it has faded in. */
async function boxOf(page, selector) {
  const locator = page.locator(selector)
  await expect.poll(() => locator.evaluate((node) => getComputedStyle(node).opacity)).toBe('1')
  const box = await locator.evaluate((node) => node.getBoundingClientRect().toJSON())
  return { ...box, centre: { x: box.x + box.width / 2, y: box.y + box.height / 2 } }
}

const styleOf = (page, selector, name) =>
  page.locator(selector).evaluate((node, name) => getComputedStyle(node)[name], name)

const expectNear = (actual, expected) => expect(Math.abs(actual - expected)).toBeLessThanOrEqual(1)

describe.each([
  { vue: locked('vue'), router: '5.7.6' },
  { vue: NEXT_VUE, router: '4.6.5' },
  { vue: OLDEST_VUE, router: '4.6.5' },
])('with Vue $vue and vue-router $router', ({ vue, router }) => {
  const host = useFolder()
  const run = (command, options) => exec(host, command, options)
  const bin = (name) => join(host, 'node_modules/.bin', name)
  const sites = {}

  async function runServer(mode, ...args) {
    // The optimising compiler holds on to an app or two, at random.
    const command = ['node', '--expose-gc', '--no-opt', 'server/server.js', ...args]
    const { stdout, stderr } = await run(command, { env: { NODE_ENV: mode } })
    expect(stderr).toBe('')
    return stdout
  }

  async function visitRendered(mode, path, headers) {
    const root = `<div id="app">${await runServer(mode, 'render', path)}</div>`
    const html = sites[mode]['/'].replace('<div id="app"></div>', root)
    const visited = await visit({ ...sites[mode], [path]: html }, path, headers)
    expect(await visited.page.getAttribute('#app', 'data-state')).toBe('hydrated')
    return visited
  }

  beforeAll(async () => {
    await installPacked(host, { ...DEPENDENCIES, vue, 'vue-router': router })
    expect(readJson(host, 'node_modules/@vue/runtime-core/package.json').version).toBe(vue)
    cpSync('spec/package/app', host, { recursive: true })
    cpSync('spec/package/user-tests', host, { recursive: true })
    writeFileSync(
      join(host, 'recipe.test.ts'),
      sampleIn('docs/recipes/tests-and-router.md', '@vue/test-utils'),
    )
    for (const mode of ['development', 'production']) sites[mode] = await buildSite(host, mode)
    await run([bin('vite'), 'build', '--ssr', 'server.js', '--outDir', 'server'])
  })

  describe('a Vite app', () => {
    test('closes tips and modals on navigation', async () => {
      const { page } = await visit(sites.development, '/')
      await page.click('#pinned')
      await expectTips(page, 'Pinned popover')
      await page.click('#leave')
      await expectTips(page)

      await page.click('#help')
      await expectModals(page, 'Help modal')
      await page.goBack()
      await expectModals(page)
      await page.hover('#slots')
      await expectTips(page, 'Tip of slots')
    })

    test("has the library's warnings in development only", () => {
      const warning = 'No display is mounted'
      expect(Object.values(sites.development).join().includes(warning)).toBe(true)
      expect(Object.values(sites.production).join().includes(warning)).toBe(false)
    })

    test("breaks no rule of default-src 'self'", async () => {
      const headers = { 'content-security-policy': "default-src 'self'" }
      const { page, problems } = await visitRendered('production', '/', headers)
      await useEveryTrigger(page)
      expect(problems).toEqual([])

      // The policy is in force, and a violation would have been seen.
      await page.evaluate(() => document.body.setAttribute('style', 'color: red'))
      await expect.poll(() => problems.length).toBe(1)
      expect(problems.pop()).toContain('Content Security Policy')
    })
  })

  describe('server rendering', () => {
    test('sends the targets and a top-layer modal, but no tip', async () => {
      const html = await runServer('development', 'render', '/')
      expect(html).toContain('<button id="slots">')
      expect(html).toContain('Centred modal')
      expect(html).not.toContain('Help modal')
      expect(html).not.toMatch(/Tip of slots|Tip of target|tipbus-tip/)
    })

    test.each(['development', 'production'])('1,000 requests leave nothing in %s', async (mode) => {
      const { growth, ...left } = JSON.parse(await runServer(mode, 'load'))
      expect(left).toEqual({ liveApps: 0, subscriptions: 0, timers: 0 })
      // In bytes. Compiled code alone moves the heap by a few hundred kB.
      expect(growth).toBeLessThan(1_000_000)
    })

    test('hydrates every component and directive without a warning', async () => {
      const { page } = await visitRendered('development', '/')
      await useEveryTrigger(page)
    })

    test('hydrates a tip and a modal that start open', async () => {
      const { page } = await visitRendered('development', '/open')
      await expectModals(page, 'Open modal')
      await page.keyboard.press('Escape')
      await expectModals(page)
      await expectTips(page, 'Open popover')
    })
  })

  test.each(['jsdom', 'happy-dom'])("a user's own tests pass in %s", async (environment) => {
    const command = [bin('vitest'), 'run', '--environment', environment]
    const { stdout } = await run(command, { timeout: 175_000 })
    expect(stdout).toMatch(/Tests +(\d+) passed \(\1\)/)
    // The manual's recipe is one of them.
    expect(stdout).toMatch(/Test Files +3 passed/)
  })

  describe.each(['bootstrap', 'tailwind'])('a page styled by %s', (framework) => {
    async function visitStyled() {
      const path = `/?framework=${framework}`
      const { page } = await visit({ ...sites.production, [path]: sites.production['/'] }, path)
      // Both frameworks remove the browser's 8px, and nothing else here does.
      expect(await styleOf(page, 'body', 'margin')).toBe('0px')
      return page
    }

    test('places a tooltip above its target, with its colours and padding', async () => {
      const page = await visitStyled()
      await page.hover('#directive')
      const [tip, target] = [await boxOf(page, '.tipbus-tip'), await boxOf(page, '#directive')]
      expectNear(tip.centre.x, target.centre.x)
      expectNear(tip.bottom, target.top - 8)
      expectNear((await boxOf(page, '.tipbus-arrow')).centre.x, target.centre.x)
      expect(await styleOf(page, '.tipbus-content', 'color')).toBe('rgb(255, 255, 255)')
      expect(await styleOf(page, '.tipbus-content', 'padding')).not.toBe('0px')
    })

    test('places a popover beside its target', async () => {
      const page = await visitStyled()
      await page.click('#popover')
      const [tip, target] = [
        await boxOf(page, '.tipbus-tip'),
        await boxOf(page, ':has(> #popover)'),
      ]
      expectNear(tip.centre.y, target.centre.y)
      expectNear(tip.left, target.right + 8)
    })

    test('centres a modal, whose buttons look like buttons', async () => {
      const page = await visitStyled()
      // Without the scrollbar, whose room is kept so that the page does not shift.
      const viewport = await page
        .locator('html')
        .evaluate((root) => ({ width: root.clientWidth, height: root.clientHeight }))
      await page.click('#opener')
      const { centre, width } = await boxOf(page, '#centred')
      expect(width).toBeLessThan(viewport.width * 0.75)
      expectNear(centre.x, viewport.width / 2)
      expectNear(centre.y, viewport.height / 2)
      const ok = '#centred .tipbus-modal-footer button:last-child'
      expect(await styleOf(page, ok, 'backgroundColor')).not.toBe('rgba(0, 0, 0, 0)')
      expect(await styleOf(page, ok, 'padding')).not.toBe('0px')
    })
  })
})
