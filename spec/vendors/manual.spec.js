// The samples of docs/recipes/tables.md, run as they stand there.
import { createRequire } from 'node:module'
import { basename } from 'node:path'
import { test } from 'vitest'
import { sampleIn } from '../package/support/manual.js'
import { expectTips } from './grids/support.js'
import { mount, page, press, until, useVendors } from './support.js'

// The compiler of the Vue that the page runs.
const { compileScript, parse } = createRequire(import.meta.url)('vue/compiler-sfc')

/** For each file, a text that only its sample has. */
const SAMPLES = {
  'AgGrid.vue': '<AgGridVue',
  'ElementTable.vue': '<ElTableV2',
  'TanStackList.vue': 'useVirtualizer',
  'TruncatedHints.vue': 'only-truncated',
  'NoteEditor.vue': '<NoteForm',
  'NoteForm.vue': '<!-- NoteForm.vue',
}

function compile({ path }) {
  const sample = sampleIn('docs/recipes/tables.md', SAMPLES[path])
  const source = sample.includes('<script') ? sample : `<script setup>;</script>${sample}`
  const { content } = compileScript(parse(source).descriptor, { id: path, inlineTemplate: true })
  return { contents: content, loader: 'ts', resolveDir: import.meta.dirname }
}

useVendors('manual/client.js', [
  {
    name: 'samples',
    setup(build) {
      build.onResolve({ filter: /\.vue$/ }, ({ path }) => ({
        path: basename(path),
        namespace: 'sample',
      }))
      build.onLoad({ filter: /./, namespace: 'sample' }, compile)
    },
  },
])

const mountWithDisplay = (template) => mount(`${template}<TooltipDisplay />`)

test.each([
  '<AgGrid :users /><TooltipDisplay />',
  '<ElementTable :users /><TooltipDisplay />',
  '<TanStackList :users /><TooltipDisplay />',
])('%s shows the row under the pointer', async (template) => {
  await mount(template)
  await page.getByText('Bob').hover()
  await expectTips('Bob: Editor')
})

test('a hint shows text that is cut off', async () => {
  await mountWithDisplay(`<TruncatedHints>
    <div role="cell" style="width: 40px; overflow: hidden">Bartholomew</div>
  </TruncatedHints>`)
  await page.getByRole('cell').hover()
  await expectTips('Bartholomew')
})

test('a popover edits its row', async () => {
  await mountWithDisplay(
    '<NoteEditor :get-user @save="save"><button class="edit">Bob</button></NoteEditor>',
  )
  await page.click('.edit')
  await page.locator('input:focus').waitFor()
  await press('End', '!', 'Enter')
  await until(() => window.saved).toEqual(['2', 'Away!'])
  await expectTips()
})
