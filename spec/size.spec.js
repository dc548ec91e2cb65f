// @vitest-environment node
import { readdirSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { expect, test } from 'vitest'

const TOOLTIPS = '{ TooltipDisplay, TooltipTrigger, vTooltip }'

const build = (contents, options) =>
  buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['vue'],
    define: { 'process.env.NODE_ENV': '"production"' },
    write: false,
    ...options,
  })

/** What an application's production bundle gains from an import of the built library. */
const bundle = (names, entry = 'vue-tipbus') =>
  build(`export ${names} from './dist/${entry}.mjs'`).outputFiles[0].text
const miniWith = (features) =>
  build(`export * from './dist/mini.mjs'; export { ${features} } from './dist/features.mjs'`)
    .outputFiles[0].text
const gzipped = (code) => gzipSync(code, { level: 9 }).length

test.each([
  ['the bus', () => bundle('{ bus }'), 400],
  ['the stylesheet', () => readFileSync('dist/style.css'), 3000],
  ['mini', () => bundle('*', 'mini'), 22_500],
  ['mini with popovers', () => miniWith('popovers'), 24_000],
  ['mini with popovers and control', () => miniWith('popovers, control'), 25_400],
  ["mini's stylesheet", () => readFileSync('dist/mini.css'), 2300],
  ['tooltips', () => bundle(TOOLTIPS), 31_500],
  ['everything', () => bundle('*'), 41_500],
])('the size of %s stays under its ceiling, gzipped', (name, read, ceiling) => {
  const bytes = gzipped(read())
  console.info(name, bytes, 'B')
  expect(bytes).toBeLessThanOrEqual(ceiling)
})

test.each(['popovers', 'control', 'richContent', 'rows', 'positioning', 'shorthands'])(
  'the %s feature adds at most 1,800 B to mini',
  (feature) => {
    const bytes = gzipped(miniWith(feature)) - gzipped(bundle('*', 'mini'))
    console.info(feature, bytes, 'B')
    expect(bytes).toBeLessThanOrEqual(1800)
  },
)

test('the lazy entry loads at most 5,600 B before the first interaction', () => {
  const options = { splitting: true, outdir: 'out', metafile: true }
  const { outputFiles, metafile } = build(`export { tipbus, bus } from './dist/lazy.mjs'`, options)
  const { imports } = metafile.outputs['out/stdin.js']
  const atOnce = imports.filter(({ kind }) => kind === 'import-statement').map(({ path }) => path)
  const names = ['stdin.js', ...atOnce.map((path) => basename(path))]
  const first = outputFiles.filter(({ path }) => names.includes(basename(path)))
  const sum = (files) => files.reduce((bytes, { text }) => bytes + gzipped(text), 0)

  console.info('lazy', sum(first), 'B at first,', sum(outputFiles), 'B in all')
  expect(sum(first)).toBeLessThanOrEqual(5600)
  expect(first.filter(({ text }) => text.includes('showPopover'))).toEqual([])
  expect(outputFiles.filter(({ text }) => text.includes('showModal'))).toEqual([])
})

test('tooltips bundle no modal code, and modals no tooltip code', () => {
  const parts = (code) => ['showModal', 'showPopover'].filter((name) => code.includes(name))
  expect(parts(bundle(TOOLTIPS))).toEqual(['showPopover'])
  expect(parts(bundle('{ ModalDialog, vModal, confirmDialog }'))).toEqual(['showModal'])
})

test('a bundle leaves out the parts of mini that it does not import', () => {
  expect(bundle('{ TooltipTrigger, vTooltip, bus }', 'mini')).not.toContain('showPopover')
  expect(bundle('{ TooltipDisplay }', 'mini')).not.toContain('TooltipTrigger')
})

test.each(['vue-tipbus', 'mini'])('a production bundle of %s has no warnings in it', (entry) => {
  expect(bundle('*', entry)).not.toMatch(
    /unknown|No display|popperClass|skidding|Did you mean|has no slot|v-model|it drops|is not in|are mixed/i,
  )
})

// A bundler keeps a file whole, so one such import would load the display with a lazy page's modal.
test('the modal and the triggers import no file of the display', () => {
  const parts = ['modal', 'core/triggers'].flatMap((folder) =>
    readdirSync(`dist/${folder}`, { recursive: true })
      .filter((file) => file.endsWith('.mjs'))
      .map((file) => `import './dist/${folder}/${file}'`),
  )
  const options = { metafile: true, ignoreAnnotations: true }
  const files = Object.keys(build(parts.join('\n'), options).metafile.inputs)

  expect(files).toContain('dist/bus/bus.mjs')
  expect(files.filter((file) => file.startsWith('dist/core/display/'))).toEqual([])
})
