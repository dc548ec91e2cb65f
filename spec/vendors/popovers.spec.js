// Other libraries' dropdowns, opened from a field in a popover. The textarea below is what would cover them.
import { describe, expect, test } from 'vitest'
import {
  click,
  expectChoice,
  expectFocusIn,
  expectGone,
  mount,
  page,
  press,
  useVendors,
} from './support.js'
import { WIDGETS } from './widgets.js'

useVendors()

const FIELDS = {
  ...WIDGETS,
  "Vuepic's date picker, drawn in place": {
    ...WIDGETS["Vuepic's date picker"],
    markup: '<VueDatePicker v-model="value" class="control" auto-apply arrow-navigation />',
  },
}

async function openPopover(field) {
  await mount(`<PopoverTrigger placement="bottom-start" auto-focus>
    <button id="open">Open</button>
    <template #content><p><input id="draft"></p>${field}<p><textarea rows="14" cols="28" /></p></template>
  </PopoverTrigger>`)
  await click('#open')
  await page.keyboard.type('Draft')
}

async function expectPopoverToStay() {
  expect(await page.getAttribute('#open', 'aria-expanded')).toBe('true')
  expect(await page.inputValue('#draft')).toBe('Draft')
}

/** Whether an item lies over the popover's box, and is what a press there would hit. */
const isOverPopover = (item) =>
  page
    .locator(item)
    .first()
    .evaluate((item) => {
      const { x, y, width, height } = item.getBoundingClientRect()
      const [left, top] = [x + Math.min(width / 2, 20), y + height / 2]
      const box = document.querySelector('.tipbus-tip').getBoundingClientRect()
      const overlaps = left > box.left && left < box.right && top > box.top && top < box.bottom
      return overlaps && item.contains(document.elementFromPoint(left, top))
    })

describe.each(Object.entries(FIELDS))('%s', (_, { markup, item, keys }) => {
  test('is on top, and works by pointer', async () => {
    await openPopover(markup)
    await click('.control')
    await expect.poll(() => isOverPopover(item)).toBe(true)
    await click(item)
    await expectChoice()
    await expectGone(item)
    await expectPopoverToStay()

    await page.mouse.click(900, 600)
    await expectGone('.tipbus-tip')
  })

  test('works by keyboard, and has the first Escape', async () => {
    await openPopover(markup)
    await press('Tab', ...keys)
    await expectChoice()
    await expectPopoverToStay()
    if (await page.locator(item).first().isVisible()) await press('Escape')
    await expectGone(item)

    await page.focus('#draft')
    await press('Tab', keys[0])
    await page.locator(item).first().waitFor()
    await press('Escape')
    await expectGone(item)
    await expectPopoverToStay()
    await press('Escape')
    await expectGone('.tipbus-tip')
    await expectFocusIn('#open')
  })
})
