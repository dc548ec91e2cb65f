// What Vite makes of the packed modules and their source maps.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { createServer } from 'vite'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { expectModals, expectTips, useChromium } from './support/browser.js'
import { buildSite, installPacked, locked, readJson, useFolder } from './support/host.js'

const host = useFolder()
const installed = join(host, 'node_modules/vue-tipbus')
const visit = useChromium()

beforeAll(async () => {
  const tools = ['vue', 'vite', '@vitejs/plugin-vue'].map((name) => [name, locked(name)])
  await installPacked(host, Object.fromEntries(tools))
})

/** Writes an application whose root draws a button beside `children`. Returns its folder. */
function write(name, imports, children = '') {
  const files = {
    'vite.config.js': 'export default { build: { sourcemap: true } }',
    'index.html': readFileSync('spec/package/app/index.html'),
    'favicon.ico': '',
    'client.js': `
      import { createApp, h } from 'vue'
      ${imports}
      const button = () => h('button', { id: 'a', 'data-tooltip': 'A', style: 'margin: 100px' }, 'Save')
      createApp(() => [button(), ${children}]).use(tipbus).mount('#app')`,
  }
  mkdirSync(join(host, name))
  for (const [file, text] of Object.entries(files)) writeFileSync(join(host, name, file), text)
  return join(host, name)
}

function build(name, ...program) {
  write(name, ...program)
  return buildSite(host, 'production', name)
}

const mapOf = (site, script) => JSON.parse(site[`${script}.map`])
const scriptsIn = (paths) => paths.filter((path) => path.endsWith('.js'))

/** The library's modules in some scripts of a site, by their paths in lib/ with no extension. */
const modulesIn = (site, scripts) =>
  scripts
    .flatMap((script) => mapOf(site, script).sources)
    .flatMap((source) => /vue-tipbus\/(?:lib|dist)\/(.*?)\./.exec(source)?.[1] ?? [])

test('every script has a map, which holds the source as it is written', () => {
  const scripts = readdirSync(join(installed, 'dist'), { recursive: true }).filter((file) =>
    /\.[cm]?js$/.test(file),
  )
  expect(scripts).toEqual(expect.arrayContaining(['bus/queue.cjs', 'mini.umd.prod.js']))
  for (const script of scripts) {
    const path = join(installed, 'dist', script)
    const { sources, sourcesContent } = JSON.parse(readFileSync(`${path}.map`, 'utf8'))
    expect(readFileSync(path, 'utf8')).toMatch(/\/\/# sourceMappingURL=.*\.map\n$/)
    expect(sourcesContent).toEqual(
      sources.map((source) => readFileSync(join('dist', script, '..', source), 'utf8')),
    )
  }
})

describe('a stack trace leads to the line of TypeScript', () => {
  const PROGRAM = [
    `import { bus, tipbus, TooltipDisplay } from 'vue-tipbus'
    bus.on('tooltip::show', () => (window.stack = Error().stack))`,
    'h(TooltipDisplay)',
  ]
  const EMIT = expect.stringMatching(/lib\/bus\/notice\.ts: .*bus\.emit\(/)

  /** The frames under a handler of a notice. Lines and columns count from 0, as a map's do. */
  async function framesAt(site) {
    const { page } = await visit(site, '/')
    await page.hover('#a')
    await expectTips(page, 'A')
    const frames = (await page.evaluate('stack')).matchAll(/(http:\S+):(\d+):(\d+)/g)
    return [...frames].map(([, file, line, column]) => ({
      file,
      line: line - 1,
      column: column - 1,
    }))
  }

  function follow(map, { line, column }) {
    const entry = new SourceMap(map).findEntry(line, column)
    const { originalSource: file, originalLine, originalColumn } = entry
    const code = map.sourcesContent[map.sources.indexOf(file)].split('\n')[originalLine]
    return { file, line: originalLine, column: originalColumn, text: `${file}: ${code}` }
  }

  // Vite reads no map of a dependency that it bundles, so its own ends at the packed module.
  test("in a build, by the application's map and then the package's", async () => {
    const site = await build('built', ...PROGRAM)
    const lines = (await framesAt(site))
      .map((frame) => follow(mapOf(site, new URL(frame.file).pathname), frame))
      .filter(({ file }) => file.includes('vue-tipbus/dist/'))
      .map((frame) => follow(readJson(host, 'built/production/assets', `${frame.file}.map`), frame))
    expect(lines.map(({ text }) => text)).toContainEqual(EMIT)
  })

  test('in the development server, when it does not bundle the package ahead', async () => {
    const server = await createServer({
      root: write('served', ...PROGRAM),
      plugins: [vue()],
      optimizeDeps: { exclude: ['vue-tipbus'] },
      server: { host: '127.0.0.1', port: 0, fs: { allow: [host] } },
      logLevel: 'error',
    })
    onTestFinished(() => server.close())
    await server.listen()

    const lines = []
    for (const frame of await framesAt(new URL(server.resolvedUrls.local[0]).origin)) {
      if (!frame.file.includes('vue-tipbus/dist/')) continue
      const script = await (await fetch(frame.file)).text()
      const [, address] = /sourceMappingURL=(\S+)\s*$/.exec(script)
      lines.push(follow(await (await fetch(new URL(address, frame.file))).json(), frame))
    }
    expect(lines.map(({ text }) => text)).toContainEqual(EMIT)
  })
})

test('mini brings no feature and no modal', async () => {
  const site = await build(
    'mini',
    "import * as mini from 'vue-tipbus/mini'; const { tipbus } = (window.mini = mini)",
  )
  const modules = modulesIn(site, scriptsIn(Object.keys(site)))
  expect(modules).toContain('core/TooltipDisplay')
  expect(modules.filter((name) => /^(features|modal)\b/.test(name))).toEqual([])
})

test('the lazy entry fetches the modules of the display at the first use, and no sooner', async () => {
  const site = await build('lazy', "import { tipbus } from 'vue-tipbus/lazy'")
  const { page, requested } = await visit(site, '/')
  await page.waitForLoadState('networkidle')
  const first = modulesIn(site, scriptsIn(requested.splice(0)))
  const isLate = (name) => /^(core\/display|geometry|layers|modal)\//.test(name)
  expect(first).toContain('lazy/backlog')
  expect(first.filter(isLate)).toEqual([])

  await page.hover('#a')
  await expectTips(page, 'A')
  expect(modulesIn(site, scriptsIn(requested)).filter(isLate)).not.toEqual([])
})

test.each(['mini', 'lazy'])(
  "%s has the main entry's bus, and its commands wait in the same queue as the modal's",
  async (entry) => {
    const isMini = entry === 'mini'
    const site = await build(
      `queue-${entry}`,
      `import { bus, ModalDialog } from 'vue-tipbus'
      import { bus as own, tipbus${isMini ? ', TooltipDisplay' : ''} } from 'vue-tipbus/${entry}'
      window.log = [own === bus]
      bus.on('modal::show', () => log.push('the modal opens'))
      own.on('tooltip::show', () => {
        bus.emit('show::modal', 'm')
        log.push('the handler ends')
      })`,
      `h(ModalDialog, { id: 'm' }, () => 'Body'), ${isMini ? 'h(TooltipDisplay)' : ''}`,
    )
    const { page } = await visit(site, '/')
    await page.hover('#a')
    await expectModals(page, 'Body')
    expect(await page.evaluate('log')).toEqual([true, 'the handler ends', 'the modal opens'])
  },
)
