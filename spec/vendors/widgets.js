// Other libraries' dropdowns, with no option set that says where or how high they are drawn.

/** `keys` open it from its control, then choose. `item` is what a pointer chooses. */
export const WIDGETS = {
  "reka-ui's select": {
    markup: `<SelectRoot v-model="value"><SelectTrigger class="control">Fruit</SelectTrigger>
      <SelectPortal><SelectContent position="popper" class="plain"><SelectViewport>
        <SelectItem v-for="name in ['Apple', 'Pear']" :value="name"><SelectItemText>{{ name }}</SelectItemText></SelectItem>
      </SelectViewport></SelectContent></SelectPortal></SelectRoot>`,
    item: '[role=option]',
    keys: ['Enter', 'ArrowDown', 'Enter'],
  },
  "reka-ui's menu": {
    markup: `<DropdownMenuRoot><DropdownMenuTrigger class="control">More</DropdownMenuTrigger>
      <DropdownMenuPortal><DropdownMenuContent class="plain">
        <DropdownMenuItem @select="choose('Copy')">Copy</DropdownMenuItem>
      </DropdownMenuContent></DropdownMenuPortal></DropdownMenuRoot>`,
    item: '[role=menuitem]',
    keys: ['Enter', 'Enter'],
  },
  "Element Plus's select": {
    markup: `<ElSelect v-model="value" class="control"><ElOption value="Apple" /><ElOption value="Pear" /></ElSelect>`,
    item: '[role=option]',
    keys: ['Enter', 'ArrowDown', 'Enter'],
  },
  "Element Plus's menu": {
    markup: `<ElDropdown trigger="click" @command="choose"><button class="control">More</button>
      <template #dropdown><ElDropdownMenu><ElDropdownItem command="Copy">Copy</ElDropdownItem></ElDropdownMenu></template>
    </ElDropdown>`,
    item: '[role=menuitem]',
    keys: ['Enter', 'Enter'],
  },
  "Element Plus's date picker": {
    markup: '<ElDatePicker v-model="value" class="control" />',
    item: 'td.available',
    keys: ['ArrowDown', 'ArrowRight', 'Enter'],
  },
  "PrimeVue's select": {
    markup: `<PrimeSelect v-model="value" class="control" placeholder="Fruit" :options="['Apple', 'Pear']" />`,
    item: '[role=option]',
    keys: ['Enter', 'ArrowDown', 'Enter'],
  },
  "PrimeVue's menu": {
    markup: `<button class="control" @click="$refs.menu.toggle($event)">More</button>
      <PrimeMenu ref="menu" popup :model="[{ label: 'Copy', command: () => choose('Copy') }]" />`,
    item: '[role=menuitem]',
    keys: ['Enter', 'ArrowDown', 'Enter'],
  },
  "PrimeVue's date picker": {
    markup: '<PrimeDatePicker v-model="value" class="control" />',
    item: '.p-datepicker-day:not(.p-disabled)',
    // Focus starts on today, and on some days an arrow key would turn the page.
    keys: ['ArrowDown', 'Enter'],
  },
  "Vuepic's date picker": {
    markup:
      '<VueDatePicker v-model="value" class="control" teleport auto-apply arrow-navigation />',
    item: '[role=gridcell][id]',
    keys: ['Enter', 'ArrowDown', 'Enter'],
  },
}
