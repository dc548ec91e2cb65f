import { expect, test } from 'vitest'
import { click, mount, page, press, shownModals, useVendors } from './support.js'

useVendors()

test.each(['top', 'page'])(
  "Escape in Vuepic's closed date picker closes a modal in the %s layer",
  async (layer) => {
    await mount(`<button id="open" v-modal.m>Open</button>
      <ModalDialog id="m" layer="${layer}" title="Order"><VueDatePicker v-model="value" /></ModalDialog>`)
    await click('#open')
    await page.focus('#m [role=combobox]')
    await press('Escape')
    await expect.poll(shownModals).toEqual([])
  },
)
