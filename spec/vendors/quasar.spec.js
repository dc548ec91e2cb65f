import { TAB_TO_ITEM, testFramework } from './frameworks/scenarios.js'

testFramework({
  client: 'frameworks/quasar.js',
  dialog: (content) =>
    `<QDialog v-model="shown" position="top"><QCard style="width: 400px">${content}</QCard></QDialog>`,
  widgets: {
    select: {
      markup: `<QSelect v-model="value" class="control" :options="['Apple', 'Pear']" />`,
      item: '[role=option]',
      keys: ['Enter', 'ArrowDown', 'Enter'],
    },
    menu: {
      markup: `<QBtn class="control" label="More"><QMenu><QList>
        <QItem v-close-popup clickable @click="choose('Copy')">Copy</QItem>
      </QList></QMenu></QBtn>`,
      item: '.q-item',
      keys: ['Enter', 'Tab', 'Enter'],
    },
    'date picker': {
      markup: `<QBtn class="control" label="Date"><QPopupProxy ref="picker">
        <QDate v-model="value" minimal @update:model-value="$refs.picker.hide()" />
      </QPopupProxy></QBtn>`,
      item: '.q-date__calendar-item--in button',
      keys: ['Enter', TAB_TO_ITEM, 'Enter'],
    },
  },
})
