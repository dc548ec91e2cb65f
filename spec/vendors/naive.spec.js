import { testFramework } from './frameworks/scenarios.js'

testFramework({
  client: 'frameworks/naive.js',
  dialog: (content) =>
    `<NModal v-model:show="shown" preset="card" style="width: 400px; margin-top: 20px">${content}</NModal>`,
  widgets: {
    select: {
      markup: `<NSelect v-model:value="value" class="control" :options="['Apple', 'Pear'].map((value) => ({ value, label: value }))" />`,
      item: '.n-base-select-option',
      keys: ['Enter', 'ArrowDown', 'Enter'],
    },
    menu: {
      markup: `<NDropdown trigger="click" :options="[{ key: 'Copy', label: 'Copy' }]" @select="choose">
        <NButton class="control">More</NButton></NDropdown>`,
      item: '.n-dropdown-option',
      keys: ['Enter', 'ArrowDown', 'Enter'],
      escapeClosesDialog: true,
    },
    'date picker': {
      markup: '<NDatePicker v-model:value="value" class="control" />',
      item: '.n-date-panel-date',
      // Its calendar takes no keys, so the date is typed.
      keys: ['Enter', ...'2030-01-15', 'Enter'],
    },
  },
})
