// The manual's samples for component libraries, as files that a test page imports from `samples/`.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { sampleIn } from '../../package/support/manual.js'

// The compiler of the Vue that the page runs.
const { compileScript, parse } = createRequire(import.meta.url)('vue/compiler-sfc')

const inGuide = (text) => sampleIn('docs/guide/7-other-libraries.md', text)

export const SAMPLES = {
  'tipbus.ts': inGuide('// tipbus.ts'),
  'vuetify.css': inGuide('/* Vuetify'),
  'primevue.css': inGuide('/* PrimeVue'),
  'element.css': inGuide('/* Element Plus'),
  'quasar.css': inGuide('/* Quasar'),
  'cancel.css': inGuide('tipbus-bg-secondary'),
  'RenameDialog.vue': inGuide('<!-- RenameDialog.vue'),
  'DisabledHint.vue': inGuide('<!-- DisabledHint.vue'),
  'PrimeTable.vue': sampleIn('docs/reference/libraries.md', '<DataTable'),
  'VuetifyTable.vue': sampleIn('docs/reference/libraries.md', '<VDataTableVirtual'),
  'router.ts': sampleIn('docs/recipes/tests-and-router.md', 'closeOnNavigation'),
}

const BUILT = {
  'vue-tipbus': 'dist/vue-tipbus.mjs',
  'vue-tipbus/lazy': 'dist/lazy.mjs',
  'vue-tipbus/style.css': 'dist/style.css',
}

const compile = (source, id) =>
  compileScript(parse(source).descriptor, { id, inlineTemplate: true }).content

function load({ path }) {
  const contents = path.endsWith('.vue') ? compile(SAMPLES[path], path) : SAMPLES[path]
  return { contents, loader: path.endsWith('.css') ? 'css' : 'ts', resolveDir: import.meta.dirname }
}

/** For esbuild. */
export const samples = {
  name: 'samples',
  setup(build) {
    build.onResolve({ filter: /^vue-tipbus/ }, ({ path }) => ({ path: resolve(BUILT[path]) }))
    build.onResolve({ filter: /^samples\// }, ({ path }) => ({
      path: path.replace('samples/', ''),
      namespace: 'sample',
    }))
    build.onLoad({ filter: /./, namespace: 'sample' }, load)
    build.onLoad({ filter: /\.vue$/, namespace: 'file' }, ({ path }) => ({
      contents: compile(readFileSync(path, 'utf8'), path),
    }))
  },
}
