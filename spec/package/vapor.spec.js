// One application, written for Vapor, is also compiled without it: every host must behave alike.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { expectModals, expectTips, useChromium } from './support/browser.js'
import { buildSite, exec, installPacked, locked, NEXT_VUE, useFolder } from './support/host.js'

const open = useChromium()

const set = (page, changes) =>
  page.evaluate((changes) => void Object.assign(window.state, changes), changes)
const expectState = (page, name, value) =>
  expect.poll(() => page.evaluate((name) => window.state[name], name)).toEqual(value)
const tipAttribute = (page, name) => page.getAttribute('.tipbus-tip:not([data-state=closed])', name)

async function expectHover(page, id, text) {
  await page.hover(`#${id}`)
  await expectTips(page, text)
}

/** Takes the pointer away, so that no tip covers the next target. */
async function leave(page) {
  await page.mouse.move(0, 0)
  await expectTips(page)
}

function testDirectives(visit) {
  test("directives follow their values, with their own application's options", async () => {
    const page = await visit()
    for (const id of ['live', 'root', 'attribute']) {
      await set(page, { text: 'before' })
      await expectHover(page, id, 'before')
      if (id !== 'attribute') expect(await tipAttribute(page, 'data-variant')).toBe('info')
      await set(page, { text: 'after' })
      await expectTips(page, 'after')
      await leave(page)
    }
    await expectHover(page, 'title', 'A title')
    await expectHover(page, 'vnode', 'Provided by the directives')
    await page.click('#popover')
    await expectTips(page, 'after')
    await set(page, { text: 'last' })
    await expectTips(page, 'last')
  })

  test('directives take modifiers, an argument and a change of `disabled`', async () => {
    const page = await visit()
    await expectHover(page, 'modifiers', 'Markup')
    expect(await tipAttribute(page, 'data-side')).toBe('bottom')
    expect(await tipAttribute(page, 'data-variant')).toBe('danger')

    await expectHover(page, 'argument', 'Contained')
    await page.waitForSelector('#left .tipbus-tip')
    await set(page, { container: 'right' })
    await page.waitForSelector('#right .tipbus-tip')

    await expectHover(page, 'switch', 'On')
    await set(page, { disabled: true })
    await expectTips(page)
    await set(page, { disabled: false })
    const log = () => page.evaluate(() => [...new Set(window.state.log)])
    await expect.poll(log).toEqual(['disabled', 'enabled'])
    await leave(page)
    await expectHover(page, 'switch', 'On')
  })

  test('directives end with their elements, whose data has gone', async () => {
    const page = await visit()
    await set(page, { text: 'updated' })
    await expectHover(page, 'user', 'Ada')
    const opener = await page.$('#opener')
    expect(await opener.getAttribute('role')).toBe('button')
    await set(page, { user: null })
    await expectTips(page)
    await opener.evaluate((removed) => removed.click())
    await expectState(page, 'log', [])
  })
}

function testComponents(visit) {
  test('components follow their props and slots', async () => {
    const page = await visit()
    await expectHover(page, 'prop', 'first')
    await set(page, { text: 'next' })
    await expectTips(page, 'next')
    await set(page, { disabled: true })
    await expectTips(page)
    for (const [id, text] of Object.entries({
      'by-id': 'Id next',
      'by-ref': 'Ref next',
      a: 'Row a',
      b: 'Row b',
    })) {
      await expectHover(page, id, text)
    }

    await set(page, { log: [] })
    await page.click('#slots')
    await expectTips(page, 'next')
    expect(await page.innerText('.tipbus-title')).toBe('Title')
    await expectState(page, 'log', ['shown'])
    await set(page, { text: 'last' })
    await expectTips(page, 'last')
    await page.click('#close')
    await expectTips(page)
  })

  test("a card takes its trigger's provides, and ends with its tip or its data", async () => {
    const page = await visit()
    await expectHover(page, 'card', 'Provided by the components')
    await leave(page)
    await expectState(page, 'log', ['card unmounted'])
    for (const id of ['row', 'stays', 'matched']) {
      await set(page, { user: { name: id } })
      await expectHover(page, id, id)
      await set(page, { user: null })
      await expectTips(page)
    }
  })

  test('a popover gets its row and its data, and keeps them once it is typed in', async () => {
    const page = await visit()
    const ann = { id: 1, name: 'Ann' }
    const bob = { id: 2, name: 'Bob' }
    await set(page, { rows: [ann, bob] })
    await page.click('#row-1')
    await expectTips(page, 'Bob has 2')
    await set(page, { rows: [ann, { ...bob, name: 'Robert' }] })
    await expectTips(page, 'Robert has 2')
    await set(page, { rows: [bob, ann] })
    await expectTips(page)

    await page.click('#row-1')
    await page.fill('#draft', 'A note')
    await set(page, { rows: [bob] })
    await page.waitForSelector('#row-1', { state: 'detached' })
    await expectTips(page, 'Ann has 2')
    expect(await page.inputValue('#draft')).toBe('A note')
    await page.keyboard.press('Escape')
    await expectTips(page)
  })

  test('an empty slot shows nothing', async () => {
    const page = await visit()
    await expectHover(page, 'prop', 'first')
    await page.hover('#empty')
    const opacities = () =>
      page.locator('.tipbus-tip').evaluateAll(async (tips) => {
        await Promise.allSettled(document.getAnimations().map(({ finished }) => finished))
        return tips.map((tip) => getComputedStyle(tip).opacity)
      })
    await page.waitForSelector('#prop-tip', { state: 'detached' })
    expect(await opacities()).not.toContain('1')

    await expectHover(page, 'untitled', 'Body')
    expect(await page.locator('.tipbus-title:visible').count()).toBe(0)

    await expectHover(page, 'conditional', 'No slot')
    await set(page, { filled: true })
    await expectTips(page, 'A slot')
    await expectHover(page, 'empty', 'Filled')
    await expect.poll(opacities).toEqual(['1'])
  })

  test('`v-model:show`, methods and a command from a hook open tips', async () => {
    const page = await visit()
    await set(page, { shown: true })
    await expectTips(page, 'Model')
    await page.click('#model')
    await expectTips(page)
    await expectState(page, 'shown', false)

    await page.click('#toggle')
    await expectTips(page, 'Method')
    await page.locator('#toggle').press('Enter')
    await expectTips(page)

    await set(page, { late: true })
    await expectTips(page, 'Late')
    await page.evaluate(() => window.app.unmount())
    await expectTips(page)
  })

  test('modals open by `v-modal`, their model and their methods', async () => {
    const page = await visit()
    await page.click('#opener')
    await expectModals(page, 'One first')
    await expectState(page, 'modalOpen', true)
    await set(page, { text: 'next', modalId: 'two', log: [] })
    await expectModals(page, 'One next')
    expect(await page.innerText('#one .tipbus-modal-title')).toBe('next')
    await expectHover(page, 'inner', 'Inner')
    await page.getByRole('button', { name: 'Fine' }).click()
    await expectModals(page)
    await expectState(page, 'log', ['ok'])

    for (const id of ['opener', 'by-argument', 'show']) {
      await page.click(`#${id}`)
      await expectModals(page, 'Provided by the modals')
      await page.click('#cancel')
      await expectModals(page)
    }
    await page.click('#by-modifier')
    await expectModals(page, 'One next')
    await set(page, { modalOpen: false, log: [] })
    await expectModals(page)

    await page.click('#ask')
    await page.getByRole('button', { name: 'Fine' }).click()
    await expectState(page, 'log', [true])
  })
}

/** Returns a function of a query, which gives a `visit` for it. */
function useHost({ vue, vapor, mode = 'development' }) {
  const host = useFolder()
  let site
  beforeAll(async () => {
    const tools = ['vite', '@vitejs/plugin-vue'].map((name) => [name, locked(name)])
    await installPacked(host, { ...Object.fromEntries(tools), vue })
    cpSync('spec/package/vapor', host, { recursive: true })
    const components = readdirSync(host).filter((name) => name.endsWith('.vue'))
    for (const path of vapor ? [] : components.map((name) => join(host, name))) {
      writeFileSync(path, readFileSync(path, 'utf8').replace('setup vapor', 'setup'))
    }
    site = await buildSite(host, mode)
  })

  let rendering
  async function render() {
    await exec(host, ['npx', 'vite', 'build', '--ssr', 'server.js', '--outDir', 'server'])
    const { stdout } = await exec(host, ['node', 'server/server.js'])
    return site['/'].replace('<div id="app">', `$&${stdout}`)
  }

  return (query) => async () => {
    const html = query.includes('SSR') ? await (rendering ??= render()) : site['/']
    const { page } = await open({ ...site, [`/?${query}`]: html }, `/?${query}`)
    expect(await page.evaluate(() => [window.app.version, window.isVapor])).toEqual([vue, vapor])
    return page
  }
}

describe.each([locked('vue'), NEXT_VUE])('ordinary components with Vue %s', (vue) => {
  const visit = useHost({ vue, vapor: false })('create=createApp')
  testDirectives(visit)
  testComponents(visit)

  test('the directives have their hooks, to call or to spread', async () => {
    const page = await visit()
    const hooks = await page.evaluate(() => {
      const { vTooltip, vPopover, vModal } = window.library
      vTooltip.beforeMount(document.getElementById('show'), { value: 'By hand' })
      return [vTooltip, vPopover, vModal].map((directive) => Object.keys({ ...directive }).join())
    })
    const ofTips = 'beforeMount,beforeUpdate'
    expect(hooks).toEqual([ofTips, ofTips, 'mounted,updated,unmounted'])
    await expectHover(page, 'show', 'By hand')
  })
})

describe('Vapor components', () => {
  const visitWith = useHost({ vue: NEXT_VUE, vapor: true })

  describe.each([
    'create=createApp&interop',
    'create=createVaporApp&interop&lazy',
    'create=createVaporSSRApp&interop',
  ])('%s', (query) => {
    testDirectives(visitWith(query))
    testComponents(visitWith(query))
  })

  describe('with the lazy plugin and no interop plugin', () => {
    testDirectives(visitWith('create=createVaporApp&lazy'))
  })

  describe("as the page's second application", () => {
    testDirectives(visitWith('create=createVaporApp&lazy&second'))
  })
})

describe('Vapor components in a production build', () => {
  const visit = useHost({ vue: NEXT_VUE, vapor: true, mode: 'production' })(
    'create=createVaporApp&interop',
  )
  testDirectives(visit)
  testComponents(visit)
})
