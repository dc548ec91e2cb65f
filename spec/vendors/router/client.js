// Runs in the test page: pages with modals, as vue-router's guide has them in KeepAlive and Suspense.
import { createApp, reactive } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import '../../../dist/style.css'
import { tipbus } from '../../../dist/vue-tipbus.mjs'

const state = (window.state = reactive({ row: null }))
const loaded = new Promise((resolve) => (window.load = resolve))

const List = {
  setup: () => ({ state }),
  template: `<section>
    <button id="edit" @click="state.row = { name: 'Ann' }">Edit</button>
    <ModalDialog id="m" lazy :model-value="!!state.row" @update:model-value="state.row = null">
      <RouterLink id="stays" to="/slow">{{ state.row.name }}</RouterLink>
      <RouterLink id="closes" to="/slow" @click="state.row = null">{{ state.row.name }}</RouterLink>
    </ModalDialog>
  </section>`,
}
const Slow = {
  setup: () => loaded.then(() => ({})),
  template: '<RouterLink id="back" to="/">Back</RouterLink>',
}

window.mount = (template, layer) => {
  const routes = [
    { path: '/', component: List },
    { path: '/slow', component: async () => Slow },
  ]
  createApp({ template })
    .use(createRouter({ history: createMemoryHistory(), routes }))
    .use(tipbus, { modal: { layer } })
    .mount('#app')
}
