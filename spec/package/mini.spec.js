// Mini from the packed tarball: in Node, on a server, and in a Vite build that hydrates its markup.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { expectModals, expectTips, useChromium } from './support/browser.js'
import { buildSite, exec, installPacked, locked, useFolder } from './support/host.js'

const host = useFolder()
const visit = useChromium()

const TEMPLATE = `<main style="margin: 100px">
  <button id="hint" v-tooltip="'Hint'">A</button>
  <TooltipTrigger><button id="card">B</button><template #content><b>Card</b></template></TooltipTrigger>
  <button id="open" v-modal.m>C</button>
  <ModalDialog id="m" title="Title"><button id="inner" data-tooltip="Inner">Body</button></ModalDialog>
  <TooltipDisplay />
</main>`

const FILES = {
  'vite.config.js': "import vue from '@vitejs/plugin-vue'; export default { plugins: [vue()] }",
  'index.html': readFileSync('spec/package/app/index.html'),
  'App.vue': `<script setup>import { ModalDialog, vModal } from 'vue-tipbus'</script><template>${TEMPLATE}</template>`,
  'client.js': `
    import { createSSRApp } from 'vue'
    import { tipbus } from 'vue-tipbus/mini'
    import 'vue-tipbus/style.css'
    import App from './App.vue'
    createSSRApp(App).use(tipbus).mount('#app')`,
}

async function renderOnServer(type, load) {
  const script = `
    const [mini, main] = [${load}('vue-tipbus/mini'), ${load}('vue-tipbus')]
    const { createSSRApp } = ${load}('vue')
    const { renderToString } = ${load}('vue/server-renderer')
    const app = createSSRApp({ template: ${JSON.stringify(TEMPLATE)} }).use(mini.tipbus)
    renderToString(app.component('ModalDialog', main.ModalDialog).directive('modal', main.vModal)).then((html) => {
      console.log(JSON.stringify({ names: Object.keys(mini).sort(), hasOneBus: mini.bus === main.bus, html }))
    })`
  const { stdout, stderr } = await exec(host, ['node', `--input-type=${type}`, '-e', script])
  expect(stderr).toBe('')
  return JSON.parse(stdout)
}

beforeAll(async () => {
  const tools = ['vue', 'vite', '@vitejs/plugin-vue'].map((name) => [name, locked(name)])
  await installPacked(host, Object.fromEntries(tools))
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(host, name), text)
})

test.each([
  ['module', 'await import'],
  ['commonjs', 'require'],
])("as %s, it renders on a server and has the main entry's bus", async (type, load) => {
  const { names, hasOneBus, html } = await renderOnServer(type, load)
  expect(names.join(' ')).toBe('TooltipDisplay TooltipTrigger bus tipbus useBus vTooltip')
  expect(hasOneBus).toBe(true)
  expect(html).toMatch(/<span>.*<button id="card">B<\/button>.*<\/span>/)
  expect(html).not.toContain('Card')
})

test("vue-tipbus/mini.css has the tips' rules, and not the modal's layout", async () => {
  const { stdout } = await exec(host, ['node', '-p', "require.resolve('vue-tipbus/mini.css')"])
  const css = readFileSync(stdout.trim(), 'utf8')
  expect([css.includes('.tipbus-arrow'), css.includes('.tipbus-modal-body')]).toEqual([true, false])
})

test.each(['development', 'production'])(
  'a %s build hydrates, and works beside a modal',
  async (mode) => {
    const site = await buildSite(host, mode)
    const { html } = await renderOnServer('module', 'await import')
    site['/'] = site['/'].replace(/(?<=<div id="app">).*?(?=<\/div>)/s, html)
    const { page } = await visit(site, '/')
    await page.hover('#hint')
    await expectTips(page, 'Hint')
    await page.hover('#card')
    await expectTips(page, 'Card')

    await page.click('#open')
    await page.hover('#inner')
    await expectTips(page, 'Inner')
    await page.keyboard.press('Escape')
    await expectTips(page)
    await expectModals(page, 'Body')
    await page.keyboard.press('Escape')
    await expectModals(page)
  },
)
