// A Nuxt application with no `pages/`, a layer under it, and a `v-tooltip` of its own.
import { cpSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { expectModals, expectTips, useChromium } from './support/browser.js'
import { sampleIn } from './support/manual.js'
import { NUXT_3, NUXT_4, useNuxt } from './support/nuxt.js'

const open = useChromium()

describe.each([NUXT_3, NUXT_4])('Nuxt %s', (version) => {
  const { host, install, nuxi, start } = useNuxt(version)
  let server

  beforeAll(async () => {
    await install()
    cpSync('spec/package/nuxt-layers', host, { recursive: true })
    mkdirSync(join(host, 'plugins'), { recursive: true })
    const recipe = sampleIn('docs/reference/entries.md', 'closeModals')
    writeFileSync(join(host, 'plugins/closeModals.client.ts'), recipe)
    await nuxi('build')
    server = await start()
  })

  async function visit() {
    const { page } = await open(server.address, '/')
    await page.waitForSelector('[data-ready]')
    return page
  }

  const navigate = (page, to) =>
    page.evaluate(async (to) => void (await window.useNuxtApp().$router.push(to)), to)

  test("renamed directives work beside the application's own", async () => {
    const page = await visit()
    await page.hover('#renamed')
    await expectTips(page, 'Renamed')
    expect(await page.getAttribute('#own', 'title')).toBe('Own')
  })

  test("the application's functions replace the layer's, and the rest is merged", async () => {
    const page = await visit()
    await page.hover('#html')
    await expectTips(page, 'clean')
    await page.waitForSelector('.tipbus-tip[data-variant=info].merged')
    await page.hover('#preset')
    await expectTips(page, 'Tip of preset')
    await page.click('#open')
    await page.getByRole('button', { name: 'Fine' }).waitFor()
    expect(server.errors).toBe('')
  })

  test('a new path closes a tip, and a new query does not', async () => {
    const page = await visit()
    await page.click('#pinned')
    await expectTips(page, 'Pinned')
    await navigate(page, '/?page=2')
    expect(await page.locator('.tipbus-tip:not([data-state=closed])').count()).toBe(1)
    await navigate(page, '/other')
    await expectTips(page)
  })

  test("so does the manual's plugin with a modal", async () => {
    const page = await visit()
    await page.click('#open')
    await expectModals(page, 'Modal')
    await navigate(page, '/?page=2')
    expect(await page.locator('dialog[data-state=open]').count()).toBe(1)
    await navigate(page, '/other')
    await expectModals(page)
  })

  test('the new names have their types', () => nuxi('typecheck'), 400_000)
})
