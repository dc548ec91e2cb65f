// Makes an application of the manual's samples, on the built package, and opens it in Chromium.
import { createRequire } from 'node:module'
import { build } from 'esbuild'
import { afterEach, expect, onTestFinished } from 'vitest'
import { connect } from '../browser/support/page.js'
import { clientOptions, serve } from '../browser/support/server.js'
import { sampleIn } from '../package/support/manual.js'

const { compileScript, compileStyle, parse } = createRequire(import.meta.url)('vue/compiler-sfc')

const HTML = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Sample</title>
<meta name="viewport" content="width=device-width">
<link rel="icon" href="data:,"><link rel="stylesheet" href="/main.css">
<body style="margin: 150px 12vw"><div id="app"></div><script type="module" src="/main.js"></script>`

const problems = []
export let page

function compile(name, sample) {
  if (!name.endsWith('.vue')) return sample
  const source = sample.includes('<script') ? sample : `<script setup>;</script>${sample}`
  const { descriptor } = parse(source)
  const id = `data-v-${name.replace('.vue', '').toLowerCase()}`
  const script = compileScript(descriptor, { id, inlineTemplate: true, genDefaultAs: 'component' })
  const styles = descriptor.styles.map(
    ({ content, scoped }) => compileStyle({ id, source: content, scoped }).code,
  )
  return `${script.content}
    document.head.appendChild(document.createElement('style')).append(...${JSON.stringify(styles)})
    export default Object.assign(component, { __scopeId: '${id}' })`
}

async function bundle(files) {
  const samples = {
    name: 'samples',
    setup(build) {
      build.onResolve({ filter: /^\.\// }, ({ path }) =>
        path.slice(2) in files ? { path: path.slice(2), namespace: 'sample' } : undefined,
      )
      build.onLoad({ filter: /./, namespace: 'sample' }, ({ path }) => ({
        contents: compile(path, files[path]),
        loader: path.endsWith('.css') ? 'css' : 'ts',
        // From inside the package, its own name resolves through its exports.
        resolveDir: import.meta.dirname,
      }))
    },
  }
  const { outputFiles } = await build({
    ...clientOptions('development'),
    entryPoints: { main: './main.ts' },
    outdir: '/',
    format: 'esm',
    splitting: true,
    plugins: [samples],
  })
  return Object.fromEntries(outputFiles.map(({ path, text }) => [path, text]))
}

/** Fails a test for any error or warning in the page. */
export function useSamples() {
  afterEach(() => expect(problems.splice(0)).toEqual([]))
}

/** `files` has a `main.ts`, and what that imports. `context` is Playwright's options. */
export async function open(files, context) {
  const server = await serve({ '/': HTML, ...(await bundle(files)) })
  page = await (await connect()).browser.newPage(context)
  onTestFinished(() => page.close().finally(server.close))
  page.setDefaultTimeout(20_000)
  page.on('pageerror', (error) => problems.push(error.stack))
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) problems.push(message.text())
  })
  await page.goto(server.url)
}

export const PHONE = { viewport: { width: 320, height: 640 }, hasTouch: true, isMobile: true }

export const users = [
  { id: '1', name: 'Ann', role: 'Admin' },
  { id: '2', name: 'Bob', role: 'Editor' },
]

/** The `main.ts` that the guide's first page sets up. */
export const MAIN = sampleIn('docs/guide/1-tooltips.md', 'style.css')

/** The `main.ts` of mini with features, `popovers` among them. */
export const MINI_WITH_FEATURES = sampleIn('docs/reference/mini.md', 'features')

/** Opens a component beside a display. */
export function openComponent(source, { props = {}, main = MAIN, css = '', ...context } = {}) {
  const files = {
    'main.ts': `${main}\nimport './own.css'`,
    'own.css': css,
    'Sample.vue': source,
    'App.vue': `
      <script setup>
      import Sample from './Sample.vue'
      const props = ${JSON.stringify(props)}
      </script>
      <template><Sample v-bind="props" /><TooltipDisplay /></template>`,
  }
  return open(files, context)
}

/** Opens the sample with this text in it, from a page such as `guide/2-cards`. */
export const openSample = (name, text, options) =>
  openComponent(sampleIn(`docs/${name}.md`, text), options)

export const button = (name) => page.getByRole('button', { name, exact: true })
export const tips = () => page.locator('.tipbus-tip:not([data-state=closed])').allTextContents()
export const expectTips = (...texts) => expect.poll(tips).toEqual(texts)
export const expectModals = (count) =>
  expect.poll(() => page.locator('dialog[open]').count()).toBe(count)
export const expectFocus = (locator) => locator.and(page.locator(':focus')).waitFor()
