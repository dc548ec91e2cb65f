// Makes an application of the manual's samples, on the built package, and opens it in Chromium.
import { createRequire } from 'node:module'
import { build } from 'esbuild'
import { afterEach, expect, onTestFinished } from 'vitest'
import { connect } from '../browser/support/page.js'
import { clientOptions, serve } from '../browser/support/server.js'

const { compileScript, parse } = createRequire(import.meta.url)('vue/compiler-sfc')

const HTML = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Sample</title>
<link rel="icon" href="data:,"><link rel="stylesheet" href="/main.css">
<body style="margin: 150px"><div id="app"></div><script type="module" src="/main.js"></script>`

const problems = []
export let page

function compile(name, sample) {
  if (!name.endsWith('.vue')) return sample
  const source = sample.includes('<script') ? sample : `<script setup>;</script>${sample}`
  return compileScript(parse(source).descriptor, { id: name, inlineTemplate: true }).content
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
        loader: 'ts',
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

export const button = (name) => page.getByRole('button', { name, exact: true })
export const tips = () => page.locator('.tipbus-tip:not([data-closing])').allTextContents()
export const expectTips = (...texts) => expect.poll(tips).toEqual(texts)
export const expectModals = (count) =>
  expect.poll(() => page.locator('dialog[open]').count()).toBe(count)
export const expectFocus = (locator) => locator.and(page.locator(':focus')).waitFor()
