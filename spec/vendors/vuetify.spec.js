import { TAB_TO_ITEM, testFramework } from './frameworks/scenarios.js'

testFramework({
  client: 'frameworks/vuetify.js',
  app: (content) => `<VApp><div>${content}</div></VApp>`,
  dialog: (content) => `<VDialog v-model="shown" width="400"><VCard>${content}</VCard></VDialog>`,
  widgets: {
    select: {
      markup: `<VSelect v-model="value" class="control" :items="['Apple', 'Pear']" hide-details />`,
      item: '[role=option]',
      keys: ['Enter', 'ArrowDown', 'Enter'],
    },
    menu: {
      markup: `<VMenu><template #activator="{ props }"><VBtn v-bind="props" class="control">More</VBtn></template>
        <VList><VListItem title="Copy" @click="choose('Copy')" /></VList></VMenu>`,
      item: '.v-list-item',
      keys: ['Enter', 'ArrowDown', 'Enter'],
    },
    'date picker': {
      markup: '<VDateInput v-model="value" class="control" prepend-icon="" hide-details />',
      item: '.v-date-picker-month__day-btn',
      keys: ['Enter', 'ArrowDown', TAB_TO_ITEM, 'Space'],
    },
  },
})
