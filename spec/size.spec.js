// @vitest-environment node
import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { expect, test } from 'vitest'

const TOOLTIPS = '{ TooltipDisplay, TooltipTrigger, vTooltip }'

/** What an application's production bundle gains from an import of the built library. */
function bundle(names) {
  return buildSync({
    stdin: { contents: `export ${names} from './dist/vue-tipbus.mjs'`, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['vue'],
    define: { 'process.env.NODE_ENV': '"production"' },
    write: false,
  }).outputFiles[0].text
}

// docs/performance.md has the budgets. Two are missed: their ceilings here stop further growth.
test.each([
  ['the bus', () => bundle('{ bus }'), 400],
  ['the stylesheet', () => readFileSync('dist/style.css'), 2500],
  ['tooltips, over their budget of 10,000 B,', () => bundle(TOOLTIPS), 18_500],
  ['everything, over its budget of 14,000 B,', () => bundle('*'), 23_200],
])('%s stays under its ceiling, gzipped', (name, read, ceiling) => {
  const bytes = gzipSync(read(), { level: 9 }).length
  console.info(name, bytes, 'B')
  expect(bytes).toBeLessThanOrEqual(ceiling)
})

test('tooltips bundle no modal code, and modals no tooltip code', () => {
  const parts = (code) => ['showModal', 'showPopover'].filter((name) => code.includes(name))
  expect(parts(bundle(TOOLTIPS))).toEqual(['showPopover'])
  expect(parts(bundle('{ ModalDialog, vModal, confirmDialog }'))).toEqual(['showModal'])
})

test('production bundles have no warnings in them', () => {
  expect(bundle('*')).not.toMatch(/unknown|No display/i)
})
