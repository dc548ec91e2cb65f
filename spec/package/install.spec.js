import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, describe, expect, test } from 'vitest'
import { expectModals, expectTips, useChromium } from './support/browser.js'
import {
  copyCheckout,
  exec,
  install,
  installPacked,
  locked,
  readJson,
  tool,
  useFolder,
} from './support/host.js'

const EXPORTS = [
  'ModalDialog',
  'PopoverTrigger',
  'TooltipDisplay',
  'TooltipTrigger',
  'alertDialog',
  'bus',
  'confirmDialog',
  'tipbus',
  'useBus',
  'vModal',
  'vPopover',
  'vTooltip',
]

const LOADERS = [
  ['import', 'module', 'await import'],
  ['require', 'commonjs', 'require'],
]

function testLoading(host) {
  test.each(LOADERS)('%s gives a library that renders in Node', async (_, type, load) => {
    const script = `
      const library = ${load}('vue-tipbus')
      const { createSSRApp } = ${load}('vue')
      const { renderToString } = ${load}('vue/server-renderer')
      const app = createSSRApp({ template: '<TooltipTrigger content="Tip">Save</TooltipTrigger>' })
      renderToString(app.use(library.tipbus)).then((html) => {
        console.log(JSON.stringify({ names: Object.keys(library).sort(), html }))
      })`
    const { stdout, stderr } = await exec(host, ['node', `--input-type=${type}`, '-e', script])
    expect(stderr).toBe('')
    expect(JSON.parse(stdout)).toEqual({
      names: EXPORTS,
      html: expect.stringMatching(/^<span.*>Save<.*\/span>$/),
    })
  })

  test('vue-tipbus/style.css is the stylesheet', async () => {
    const { stdout } = await exec(host, ['node', '-p', "require.resolve('vue-tipbus/style.css')"])
    expect(readFileSync(stdout.trim(), 'utf8')).toMatch(/\.tipbus-tip.*\.tipbus-modal/s)
  })
}

describe('from the tarball', () => {
  const host = useFolder()
  const installed = join(host, 'node_modules/vue-tipbus')
  const visit = useChromium()
  let tarball
  beforeAll(async () => {
    tarball = await installPacked(host, { vue: locked('vue') })
  })

  testLoading(host)

  test('holds the build and nothing else of the checkout', () => {
    const names = readdirSync(installed).filter((name) => !/^(README|LICENSE)/.test(name))
    expect(names).toEqual(['dist', 'package.json'])
  })

  test('publint has nothing to say', async () => {
    const { stdout } = await exec(host, [tool('publint'), 'run', tarball, '--strict'])
    expect(stdout).toContain('All good!')
  })

  test('are-the-types-wrong finds no problem', async () => {
    const { stdout } = await exec(host, [tool('attw'), tarball, '--no-definitely-typed'])
    expect(stdout).toContain('No problems found')
  })

  test.each(['vue.global.js', 'vue.global.prod.js'])('a script tag works with %s', async (vue) => {
    const files = {
      '/vue.js': readFileSync(join(host, 'node_modules/vue/dist', vue)),
      '/tipbus.js': readFileSync(join(installed, readJson(installed, 'package.json').unpkg)),
      '/style.css': readFileSync(join(installed, 'dist/style.css')),
      '/': `<!doctype html>
        <link rel="stylesheet" href="/style.css">
        <div id="app">
          <button id="save" v-tooltip="'Save'" v-modal.question>Open</button>
          <modal-dialog id="question">Sure?</modal-dialog>
          <tooltip-display></tooltip-display>
        </div>
        <script src="/vue.js"></script>
        <script src="/tipbus.js"></script>
        <script>Vue.createApp({}).use(VueTipbus.tipbus).mount('#app')</script>`,
    }
    const { page } = await visit(files, '/')
    expect(await page.evaluate('Object.keys(VueTipbus).sort()')).toEqual(EXPORTS)
    await page.hover('#save')
    await expectTips(page, 'Save')
    await page.click('#save')
    await expectModals(page, 'Sure?')
    await page.evaluate("VueTipbus.bus.emit('hide::all')")
    await expectModals(page)
  })
})

describe('from a git URL, which has no dist/ until `prepare` builds it', () => {
  const repository = useFolder()
  const host = useFolder()
  beforeAll(async () => {
    const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com']
    const git = (...args) => exec(repository, ['git', ...author, ...args])
    copyCheckout(repository)
    await git('init')
    await git('add', '.')
    await git('commit', '--no-gpg-sign', '--message', 'Copy the checkout')
    expect((await git('ls-files', 'dist')).stdout).toBe('')
    await install(host, { vue: locked('vue'), 'vue-tipbus': `git+${pathToFileURL(repository)}` })
  })

  testLoading(host)

  test('has the types too', () => {
    const installed = join(host, 'node_modules/vue-tipbus')
    const { types } = readJson(installed, 'package.json')
    expect(readFileSync(join(installed, types), 'utf8')).toContain('interface GlobalComponents')
  })
})
