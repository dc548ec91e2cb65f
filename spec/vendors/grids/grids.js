// Three grids with the same columns. Each takes `users`, `descending` and `search`, and exposes `getUser`.
import 'element-plus/dist/index.css'
import { useVirtualizer } from '@tanstack/vue-virtual'
import { AllCommunityModule, ModuleRegistry } from 'ag-grid-community'
import { AgGridVue } from 'ag-grid-vue3'
import { ElTableV2 } from 'element-plus'
import { computed, h, shallowRef, watch } from 'vue'

ModuleRegistry.registerModules([AllCommunityModule])

const props = ['users', 'descending', 'search']
const ROW_HEIGHT = 40

const useById = (props) => computed(() => new Map(props.users.map((user) => [user.id, user])))

const useRows = (props) =>
  computed(() => {
    const rows = props.users.filter(({ name }) => name.includes(props.search))
    return props.descending ? rows.reverse() : rows
  })

/** Only AG Grid has arrow keys of its own. */
function focusNextRow({ target }) {
  const row = target.closest('[role=row]')
  const column = [...row.children].findIndex((cell) => cell.contains(target))
  const cell = row.nextElementSibling.children[column]
  cell.focus({ preventScroll: true })
  cell.scrollIntoView({ block: 'nearest' })
}

/** It sorts and filters by itself, and keeps an element for each row's id. */
export const AgGrid = {
  props,
  components: { AgGridVue },
  template: `<AgGridVue style="height: 400px" :row-data="users" :column-defs="columns" :row-height="${ROW_HEIGHT}"
    :get-row-id="getRowId" :quick-filter-text="search" @grid-ready="api = $event.api" @cell-key-down="clickOnEnter" />`,
  setup(props, { expose }) {
    const byId = useById(props)
    expose({ getUser: (cell) => byId.value.get(cell.closest('[row-id]')?.getAttribute('row-id')) })

    const api = shallowRef()
    const sort = () => api.value.applyColumnState({ state: [{ colId: 'rank', sort: 'desc' }] })
    watch(() => props.descending, sort)
    return {
      api,
      columns: [
        { field: 'name', cellClass: 'name', width: 200 },
        {
          field: 'note',
          cellClass: 'note',
          width: 200,
          editable: true,
          getQuickFilterText: () => '',
        },
        { colId: 'edit', cellClass: 'edit', width: 100, valueGetter: () => 'Edit' },
        { field: 'rank', hide: true },
      ],
      getRowId: ({ data }) => data.id,
      clickOnEnter: ({ event }) => event.key === 'Enter' && event.target.click(),
    }
  },
}

/** It scrolls by script, in a box whose overflow is hidden. */
export const ElementTable = {
  props,
  components: { ElTableV2 },
  template: `<ElTableV2 :data="rows" :columns="columns" :width="600" :height="400" :row-height="${ROW_HEIGHT}"
    :row-props="rowProps" :cell-props="cellProps" @keydown.down.prevent="focusNextRow" />`,
  setup(props, { expose }) {
    const byId = useById(props)
    expose({ getUser: (cell) => byId.value.get(cell.closest('[data-id]')?.dataset.id) })
    return {
      rows: useRows(props),
      columns: [
        { key: 'name', dataKey: 'name', title: 'Name', class: 'name', width: 200 },
        { key: 'note', dataKey: 'note', title: 'Note', class: 'note', width: 200 },
        { key: 'edit', width: 100, cellRenderer: () => h('button', { class: 'edit' }, 'Edit') },
      ],
      rowProps: ({ rowData }) => ({ 'data-id': rowData.id }),
      cellProps: ({ column }) => column.dataKey && { tabindex: 0 },
      focusNextRow,
    }
  },
}

/** Its rows are keyed by index, so an element comes to show another row. */
export const TanStackList = {
  props,
  template: `<div ref="pane" class="pane" @keydown.down.prevent="focusNextRow">
    <div role="table" :style="{ height: list.getTotalSize() + 'px' }">
      <div v-for="{ key, index, start } in list.getVirtualItems()" :key="key" role="row" :data-index="index"
        :style="{ transform: 'translateY(' + start + 'px)' }">
        <div role="cell" class="name" tabindex="0">{{ rows[index].name }}</div>
        <div role="cell" class="note" tabindex="0">{{ rows[index].note }}</div>
        <div role="cell"><button class="edit">Edit</button></div>
      </div>
    </div>
  </div>`,
  setup(props, { expose }) {
    const rows = useRows(props)
    expose({ getUser: (cell) => rows.value[cell.closest('[data-index]')?.dataset.index] })

    const pane = shallowRef()
    const options = computed(() => ({
      count: rows.value.length,
      getScrollElement: () => pane.value,
      estimateSize: () => ROW_HEIGHT,
      overscan: 3,
    }))
    return { rows, pane, list: useVirtualizer(options), focusNextRow }
  },
}
