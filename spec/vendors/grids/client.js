// Runs in the test page: a grid of 10,000 users with a hint, a card and a popover that edits a row.
import { createApp, ref, shallowReactive, shallowRef } from 'vue'
import '../../../dist/style.css'
import { tipbus } from '../../../dist/vue-tipbus.mjs'
import './client.css'
import * as grids from './grids.js'

/** Every fifth note fits its cell. */
const fetchUsers = (version) =>
  Array.from({ length: 10_000 }, (_, rank) => ({
    id: `u${rank}`,
    rank,
    version,
    name: `User ${rank}`,
    note: rank % 5 ? `User ${rank} has a note that is too long for its cell` : 'Short',
  }))

const state = shallowReactive({ users: fetchUsers(1), descending: false, search: '' })

const app = {
  state,
  /** The ids that `loadData` has run for, and the name in the row of each tooltip that has opened. */
  loads: [],
  shows: [],
  /** A test replaces this to hold the answers back. */
  network: Promise.resolve(),
  sort: () => void (state.descending = true),
  filter: (text) => void (state.search = text),
  refetch: () => void (state.users = fetchUsers(2)),
  remove: (id) => void (state.users = state.users.filter((user) => user.id !== id)),
  save(id, note) {
    state.users = state.users.map((user) => (user.id === id ? { ...user, note } : user))
  },
  async loadOrders({ item }) {
    app.loads.push(item.id)
    await app.network
    return `Orders of ${item.name}`
  },
}

/** The draft is the form's own state, so it is lost if the form is made anew. */
const NoteForm = {
  emits: ['save', 'remove'],
  setup: () => ({ draft: ref('') }),
  template: `<form @submit.prevent="$emit('save', draft)">
    <input v-model="draft" aria-label="Note"> <button>Save</button>
    <button type="button" @click="$emit('remove')">Delete</button>
  </form>`,
}

const TEMPLATE = `
  <TooltipTrigger tag="div" selector=".note" only-truncated @show="logShow">
    <TooltipTrigger tag="div" selector=".name" :get-item="getUser" :load-data="loadOrders" placement="left" @show="logShow">
      <PopoverTrigger tag="div" selector=".edit" :get-item="getUser" auto-focus>
        <Grid ref="grid" v-bind="state" />
        <template #title="{ item }">{{ item.name }} v{{ item.version }}</template>
        <template #content="{ item, close }">
          <NoteForm @save="save(item.id, $event), close()" @remove="remove(item.id)" />
        </template>
      </PopoverTrigger>
      <template #content="{ item, data }"><b>{{ item.name }} v{{ item.version }}</b> <div>{{ data }}</div></template>
    </TooltipTrigger>
  </TooltipTrigger>
  <TooltipDisplay />`

const nameInRowOf = (cell) => cell.closest('[role=row]')?.querySelector('.name')?.textContent

/** Fails the test if any frame has a tip that names another user than its row does, or two users. */
function checkEveryFrame() {
  for (const { id, textContent } of document.querySelectorAll('.tipbus-tip')) {
    const cell = document.querySelector(`[aria-describedby~="${id}"], [aria-controls~="${id}"]`)
    const names = new Set(`${cell && nameInRowOf(cell)} ${textContent}`.match(/User \d+/g))
    if (names.size > 1) console.error(`One tip mixes ${[...names].join(' and ')}.`)
  }
  requestAnimationFrame(checkEveryFrame)
}

window.app = app
window.mount = (name) => {
  const grid = shallowRef()
  createApp({
    template: TEMPLATE,
    components: { Grid: grids[name], NoteForm },
    setup: () => ({
      ...app,
      grid,
      getUser: (cell) => grid.value.getUser(cell),
      logShow: ({ target }) => app.shows.push(nameInRowOf(target)),
    }),
  })
    .use(tipbus, { tooltip: { delay: { show: 100, hide: 100 } } })
    .mount('#app')
  checkEveryFrame()
}
