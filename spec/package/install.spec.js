import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { buildSync } from 'esbuild'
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

/** What the lazy entry shares with the main one. Its `tipbus` is its own. */
const SHARED = ['PopoverTrigger', 'TooltipTrigger', 'bus', 'useBus', 'vPopover', 'vTooltip']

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

  test.each(LOADERS)('%s gives the lazy entry the same bus and triggers', async (_, type, load) => {
    const script = `
      const [main, lazy] = [${load}('vue-tipbus'), ${load}('vue-tipbus/lazy')]
      const names = Object.keys(lazy).sort()
      const shared = names.filter((name) => lazy[name] === main[name])
      console.log(JSON.stringify({ shared, own: names.filter((name) => !shared.includes(name)) }))`
    const { stdout } = await exec(host, ['node', `--input-type=${type}`, '-e', script])
    expect(JSON.parse(stdout)).toEqual({ shared: SHARED, own: ['tipbus'] })
  })

  test('import and require give one bus', async () => {
    const script = `import('vue-tipbus/mini').then(({ bus }) => console.log(bus === require('vue-tipbus').bus))`
    expect(await exec(host, ['node', '-e', script])).toMatchObject({ stdout: 'true\n', stderr: '' })
  })

  test('they do so in a bundle too', () => {
    const contents = `import { bus } from 'vue-tipbus'; export const isOne = bus === require('vue-tipbus').bus`
    const stdin = { contents, resolveDir: host }
    const [{ text }] = buildSync({
      stdin,
      bundle: true,
      write: false,
      globalName: 'app',
    }).outputFiles
    expect(new Function(`${text}; return app.isOne`)()).toBe(true)
  })

  test('vue-tipbus/style.css is the stylesheet', async () => {
    const { stdout } = await exec(host, ['node', '-p', "require.resolve('vue-tipbus/style.css')"])
    expect(readFileSync(stdout.trim(), 'utf8')).toMatch(/\.tipbus-tip.*\.tipbus-modal/s)
  })
}

/** Call it last: it adds a package to the host. */
function testNuxtEntry(host) {
  test('the Nuxt module loads once @nuxt/kit, which nothing else needs, is added', async () => {
    expect(existsSync(join(host, 'node_modules/@nuxt'))).toBe(false)
    const { dependencies } = readJson(host, 'package.json')
    await install(host, { ...dependencies, '@nuxt/kit': locked('@nuxt/kit') })
    const script = `
      const entry = await import('vue-tipbus/nuxt')
      console.log(Object.keys(entry).join(), (await entry.default.getMeta()).configKey)`
    const { stdout } = await exec(host, ['node', '--input-type=module', '-e', script])
    expect(stdout).toBe('default tipbus\n')
  }, 300_000)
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

  test.each([
    ['for import and require', ['--profile', 'node16', '--exclude-entrypoints', 'nuxt']],
    ['in the Nuxt module, for import', ['--entrypoints', 'nuxt', '--profile', 'esm-only']],
  ])('are-the-types-wrong finds no problem %s', async (_, flags) => {
    // It fails for any problem.
    const { stdout } = await exec(host, [tool('attw'), tarball, '--no-definitely-typed', ...flags])
    expect(stdout).toMatch(/"vue-tipbus\/(lazy|nuxt)"/)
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

  testNuxtEntry(host)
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
    const { exports } = readJson(installed, 'package.json')
    const paths = JSON.stringify(exports).match(/[^"]+\.d\.m?ts/g)
    expect(paths).toHaveLength(11)
    expect(paths.filter((path) => !existsSync(join(installed, path)))).toEqual([])
  })

  testNuxtEntry(host)
})
