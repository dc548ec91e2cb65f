// Runs in the test page. Each `.vue` file is a sample of docs/recipes/tables.md, which manual.spec.js supplies.
import 'element-plus/dist/index.css'
import { createApp } from 'vue'
import '../../../dist/style.css'
import { tipbus } from '../../../dist/vue-tipbus.mjs'
import AgGrid from './AgGrid.vue'
import ElementTable from './ElementTable.vue'
import NoteEditor from './NoteEditor.vue'
import TanStackList from './TanStackList.vue'
import TruncatedHints from './TruncatedHints.vue'

const users = [
  { id: '1', name: 'Ann', role: 'Admin', note: '' },
  { id: '2', name: 'Bob', role: 'Editor', note: 'Away' },
]

window.mount = (template) =>
  void createApp({
    template,
    components: {
      AgGrid,
      ElementTable,
      NoteEditor,
      TanStackList,
      TruncatedHints,
    },
    setup: () => ({
      users,
      getUser: (cell) => users.find(({ name }) => name === cell.textContent),
      save: (...saved) => (window.saved = saved),
    }),
  })
    .use(tipbus, { tooltip: { delay: 0 } })
    .mount('#app')
