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

async function openPopover(field, wrap = (popover) => popover) {
  await mount(
    wrap(`<PopoverTrigger placement="bottom-start" auto-focus>
    <button id="open">Open</button>
    <template #content><p><input id="draft"></p>${field}<p><textarea rows="14" cols="28" /></p></template>
  </PopoverTrigger>`),
  )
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

const DIALOGS = {
  "reka-ui's dialog, centred by a transform and scrolling": [
    "reka-ui's select",
    (content) => `<DialogRoot default-open><DialogPortal>
      <DialogContent class="plain centred" style="overflow: auto; top: 20%">
        <DialogTitle>Title</DialogTitle><DialogDescription>Text</DialogDescription>${content}
      </DialogContent></DialogPortal></DialogRoot>`,
  ],
  "Element Plus's drawer": [
    "Element Plus's select",
    (content) =>
      `<ElDrawer model-value direction="ltr" size="150px" title="Title">${content}</ElDrawer>`,
  ],
  "PrimeVue's dialog": [
    "PrimeVue's select",
    (content) =>
      `<PrimeDialog visible modal position="top" header="Title">${content}</PrimeDialog>`,
  ],
  'a modal': [
    "Element Plus's select",
    (content) => `<ModalDialog :model-value="true" title="Title">${content}</ModalDialog>`,
  ],
}

test.each(Object.entries(DIALOGS))(
  'a popover that hangs out of %s stays whole and in place under its list',
  async (_, [widget, wrap]) => {
    const { markup, item } = WIDGETS[widget]
    // reka-ui makes the page ignore the pointer while its list is open.
    await page.addStyleTag({ content: 'textarea { pointer-events: auto }' })
    const looks = () =>
      page.locator('textarea').evaluate((area) => {
        const { right, bottom } = area.getBoundingClientRect()
        return { right, bottom, shows: document.elementFromPoint(right - 20, bottom - 20) === area }
      })
    await openPopover(markup, wrap)
    const before = await looks()
    expect(before.shows).toBe(true)
    for (let opening = 0; opening < 2; opening++) {
      await click('.control')
      await expect.poll(() => isOverPopover(item)).toBe(true)
      expect(await looks()).toEqual(before)
      await click(item)
      await expectGone(item)
      await expectPopoverToStay()
    }
    await expectChoice()
  },
)
