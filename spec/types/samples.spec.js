// Every TypeScript and Vue sample in the manual compiles against the packed library.
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { expect, test } from 'vitest'
import {
  exec,
  installPacked,
  locked,
  NEXT_VUE,
  readJson,
  tool,
  useFolder,
} from '../package/support/host.js'
import { sampleIn } from '../package/support/manual.js'
import { PAGES } from '../manual/pages.js'

/** Code for other hosts, which their own specs check. */
const ELSEWHERE = /defineNuxt|defineAppConfig|<!-- app\.vue|v-?hint|from '(vuetify|primevue)/i

/** What the samples take for granted. */
const GIVEN = {
  'App.vue': '<template><main /></template>',
  'SaveButton.vue': '<template><button /></template>',
  'Vapor.vue': '<script setup vapor lang="ts"></script><template><main /></template>',
  'NoteForm.vue': sampleIn('docs/recipes/tables.md', '<!-- NoteForm.vue'),
  'users.ts': 'export interface User { id: string; name: string; role: string; note: string }',
  'plugin.ts': "import 'vue-tipbus'",
}

function samplesOf(page) {
  const blocks = readFileSync(page, 'utf8').matchAll(/^ *```(ts|vue)\n(.*?)^ *```/gms)
  return [...blocks]
    .map(([, extension, code], index) => [
      `${page.replace(/\W/g, '-')}-${index}.${extension}`,
      code,
    ])
    .filter(([, code]) => !ELSEWHERE.test(code))
    .map(([name, code]) => [
      name,
      /createVaporApp/.test(code) ? code.replace('App.vue', 'Vapor.vue') : code,
    ])
}

/** The versions that the vendors' tests run. */
const { packages } = readJson('spec/vendors/package-lock.json')
const GRIDS = ['ag-grid-community', 'ag-grid-vue3', 'element-plus', '@tanstack/vue-virtual'].map(
  (name) => [name, packages[`node_modules/${name}`].version],
)

const host = useFolder()

test("the manual's samples compile", { timeout: 300_000 }, async () => {
  const samples = PAGES.flatMap(samplesOf)
  await installPacked(host, {
    vue: NEXT_VUE,
    'vue-router': '4.6.5',
    ...Object.fromEntries(GRIDS),
    vitest: locked('vitest'),
    '@vue/test-utils': locked('@vue/test-utils'),
  })
  cpSync('spec/types/consumer/tsconfig.json', join(host, 'strict.json'))
  // Strict templates would reject `data-*` attributes.
  const vueCompilerOptions = { checkUnknownProps: false }
  writeFileSync(
    join(host, 'tsconfig.json'),
    JSON.stringify({
      extends: './strict.json',
      compilerOptions: { skipLibCheck: true },
      vueCompilerOptions,
    }),
  )
  for (const [name, code] of [...Object.entries(GIVEN), ...samples])
    writeFileSync(join(host, name), code)

  const { stdout } = await exec(host, [tool('vue-tsc'), '--listFiles'])
  const checked = stdout
    .trim()
    .split('\n')
    .map((path) => basename(path))
  expect(samples.length).toBeGreaterThan(20)
  expect(checked).toEqual(expect.arrayContaining(samples.map(([name]) => name)))
})
