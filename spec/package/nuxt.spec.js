import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { expectModals, expectTips, useChromium } from './support/browser.js'
import { NUXT_3, NUXT_4, useNuxt } from './support/nuxt.js'

/** Text that only this part of the library has in it. */
const MARKS = { display: 'tipbus-arrow', modal: 'tipbus-modal-home' }

/** Nuxt 4 keeps these at the top, and the rest in `app/`. */
const CONFIG_FILES = ['nuxt.config.ts', 'tsconfig.json']

const open = useChromium()

describe.each([
  { version: NUXT_3, sourceFolder: '.' },
  { version: NUXT_4, sourceFolder: 'app' },
])('Nuxt $version', ({ version, sourceFolder }) => {
  const { host, install, nuxi, start } = useNuxt(version)
  let server

  beforeAll(async () => {
    await install()
    for (const name of readdirSync('spec/package/nuxt')) {
      const folder = CONFIG_FILES.includes(name) ? '.' : sourceFolder
      cpSync(join('spec/package/nuxt', name), join(host, folder, name), { recursive: true })
    }
    await nuxi('build')
    server = await start()
  })

  /** The paths of the built scripts that hold a part. */
  function scriptsOf(part) {
    const folder = join(host, '.output/public/_nuxt')
    const holdsPart = (name) => readFileSync(join(folder, name), 'utf8').includes(MARKS[part])
    const names = readdirSync(folder).filter((name) => name.endsWith('.js') && holdsPart(name))
    expect(names).not.toEqual([])
    return names.map((name) => `/_nuxt/${name}`)
  }

  async function visit(path) {
    const { page, requested } = await open(server.address, path)
    await page.waitForSelector('[data-ready]')
    return { page, hasFetched: (part) => scriptsOf(part).some((path) => requested.includes(path)) }
  }

  /** As code does it, with no pointer or key. */
  const navigate = (page, to) =>
    page.evaluate(async (to) => void (await window.useNuxtApp().$router.push(to)), to)

  test('the server sends the targets, the modals and the styles, but no tip', async () => {
    const read = async (path) => (await fetch(server.address + path)).text()
    const [index, modals] = [await read('/'), await read('/modals')]
    expect(index).toContain('<button id="slots">')
    expect(index).not.toContain('Tip of slots')
    // Nuxt 3 puts the styles in the page, and Nuxt 4 links to them.
    const link = /rel="stylesheet" href="(.*?)"/.exec(index)?.[1]
    expect(version === NUXT_3 ? index : await read(link)).toContain('.tipbus-tip')
    expect(modals).toMatch(/Modal in top.*Fine/s)
    for (const script of scriptsOf('display')) expect(index + modals).not.toContain(script)
    expect(server.errors).toBe('')
  })

  test('a page with no modal fetches none, and no navigation fetches the display', async () => {
    const { page, hasFetched } = await visit('/')
    expect([hasFetched('display'), hasFetched('modal')]).toEqual([false, false])
    await navigate(page, '/modals')
    await page.waitForSelector('#open-top')
    expect([hasFetched('display'), hasFetched('modal')]).toEqual([false, true])
    await page.mouse.move(1, 1)
    await expect.poll(() => hasFetched('display')).toBe(true)
  })

  test('tips show, with the options of nuxt.config and of app.config', async () => {
    const { page } = await visit('/')
    for (const id of ['attribute', 'directive', 'slots']) {
      await page.hover(`#${id}`)
      await expectTips(page, `Tip of ${id}`)
    }
    await page.hover('#html')
    await expectTips(page, 'clean')
    await page.waitForSelector('.tipbus-tip[data-variant=info]')
    await page.click('#command')
    await expectTips(page, 'Draft ')
  })

  test.each(['top', 'page'])('a modal works in the %s layer', async (layer) => {
    const { page, hasFetched } = await visit('/modals')
    expect(hasFetched('display')).toBe(false)
    await page.click(`#open-${layer}`)
    await expectModals(page, `Modal in ${layer}`)
    expect(await page.locator('dialog:modal').count()).toBe(layer === 'top' ? 1 : 0)
    await page.hover(`#in-${layer}`)
    await expectTips(page, `Tip in ${layer}`)
    await page.getByRole('button', { name: 'Fine' }).click()
    await expectModals(page)
    await expect.poll(() => page.innerText('output')).toBe('1')
  })

  test("message boxes follow app.config's getter", async () => {
    const { page } = await visit('/modals')
    await page.click('#translate')
    await page.click('#ask')
    await expectModals(page, 'Message box')
    await page.getByRole('button', { name: 'Gut' }).click()
    await expectModals(page, 'Done')
    expect(await page.innerText('#ask')).toBe('true')
  })

  test('a new query and hash keep a draft, and a new path hides its tip', async () => {
    const { page } = await visit('/')
    await page.click('#pinned')
    await page.fill('#draft', 'Dear')
    await page.waitForURL('**/?typed=yes#pinned')
    await page.keyboard.type(' Ada')
    expect(await page.inputValue('.tipbus-tip:not([data-state=closed]) #draft')).toBe('Dear Ada')
    await navigate(page, '/modals')
    await expectTips(page)
  })

  test('a new path leaves a modal open', async () => {
    const { page } = await visit('/modals')
    await page.click('#open-top')
    await expectModals(page, 'Modal in top')
    await navigate(page, '/modals/child-page')
    await page.waitForSelector('#child')
    expect(await page.locator('#top[data-state=open]').count()).toBe(1)
  })

  test(
    '`nuxi typecheck` rejects the marked lines and nothing else',
    { timeout: 400_000 },
    async () => {
      await nuxi('typecheck')
    },
  )

  test(
    'a function in nuxt.config stops the build, and says where it goes',
    { timeout: 200_000 },
    async () => {
      const path = join(host, 'nuxt.config.ts')
      const config = readFileSync(path, 'utf8')
      onTestFinished(() => writeFileSync(path, config))
      writeFileSync(path, config.replace('tipbus: {', 'tipbus: { sanitize: (html) => html,'))
      await expect(nuxi('prepare')).rejects.toThrow(/"sanitize" is a function.*app\.config\.ts/)
    },
  )
})
