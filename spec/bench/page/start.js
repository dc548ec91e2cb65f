import { createApp, h, shallowRef } from 'vue'
import { createBusyPage } from './busy.js'
import { centreOf, isShownBeside, triggerIn } from './find.js'
import { createJobs } from './jobs.js'
import { createRows } from './rows.js'
import { settle } from './wait.js'
import './page.css'

const nest = (node, depth) => (depth ? h('div', [nest(node, depth - 1)]) : node)

/** Gives the runner `window.bench`, to drive one table inside its library's setup. */
export function start(Table, { plugin, wrap = (page) => page(), noDelay, probes }) {
  const rows = shallowRef()
  const Page = { render: () => rows.value && h(Table, { rows: rows.value }) }
  const app = createApp({ render: () => wrap(() => nest(h(Page), setting.depth), setting.options) })
  let setting
  let editions

  window.bench = {
    noDelay,
    busy: createBusyPage(),
    jobs: createJobs(),

    /** The probes listen to the pointer, so only a page that needs them has them. Call before launch. */
    addProbes() {
      window.bench.probes = probes(app)
    },

    /** `options` are the library's own. `depth` elements are put around the table. */
    launch({ options, depth = 0 } = {}) {
      setting = { options, depth }
      if (plugin) app.use(plugin, options)
      app.mount('#app')
    },

    /** Makes the data ahead, so that it counts towards neither time nor heap. */
    prepare(length) {
      editions = { mount: createRows(length, 'a'), update: createRows(length, 'b') }
    },

    /** Runs `mount`, `update` or `unmount` in a task of its own, between two marks in the trace. */
    async step(name) {
      console.timeStamp(`${name}:start`)
      await new Promise((resolve) =>
        setTimeout(() => {
          rows.value = editions[name]
          resolve()
        }),
      )
      await settle()
      console.timeStamp(`${name}:end`)
    },

    pointAt: (row) => centreOf(triggerIn(row)),
    showsHint: (row) => isShownBeside(triggerIn(row), rows.value[row].ownerHint),
  }
}
