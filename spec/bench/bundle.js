import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { build } from 'vite'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))
const ENTRY = 'virtual:entry'

const entryOf = ({ table, library }) => ({
  name: 'entry',
  resolveId: (id) => (id === ENTRY ? id : null),
  load: (id) =>
    id === ENTRY
      ? `import setup from '/setups/${library}.js'
         import Table from '/tables/${table}.vue'
         import { start } from '/page/start.js'
         start(Table, setup)`
      : null,
})

/** Makes a production build of one subject's page. Returns `{ path: text }`. */
export async function bundle(subject, { minify }) {
  const { name, mini, dist = path('../../dist') } = subject
  // Vite obeys this over its mode, and sets it to `development` when it loads a module.
  process.env.NODE_ENV = 'production'
  const { output } = await build({
    root: path('.'),
    configFile: false,
    logLevel: 'error',
    plugins: [entryOf(subject), vue()],
    resolve: {
      dedupe: ['vue'],
      alias: {
        'vue-tipbus/style.css': join(dist, mini ? 'mini.css' : 'style.css'),
        'vue-tipbus': join(dist, mini ? 'mini.mjs' : 'vue-tipbus.mjs'),
      },
    },
    build: {
      write: false,
      minify,
      cssCodeSplit: false,
      rolldownOptions: { input: ENTRY, output: { codeSplitting: false } },
    },
  })
  const script = output.find(({ isEntry }) => isEntry)
  const style = output.find(({ fileName }) => fileName.endsWith('.css'))

  const copies = script.moduleIds.filter((id) => id.includes('@vue/runtime-core/'))
  if (copies.length !== 1) throw new Error(`${name} has ${copies.length} copies of Vue.`)
  if (script.code.includes('__VUE_HMR_RUNTIME__'))
    throw new Error(`${name} is a development build.`)

  return {
    [`/${name}.js`]: script.code,
    [`/${name}.css`]: style.source,
    [`/${name}`]: `<!doctype html>
      <link rel="icon" href="data:,"><link rel="stylesheet" href="/${name}.css">
      <div id="app"></div><script type="module" src="/${name}.js"></script>`,
  }
}
