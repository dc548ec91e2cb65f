// A framework's dropdowns, with no option set that says where or how high they are drawn.
import { describe, expect, test } from 'vitest'
import {
  click,
  expectChoice,
  expectFocusIn,
  expectGone,
  mount,
  page,
  press,
  settle,
  shownModals,
  useVendors,
} from '../support.js'

/** The box below the field is what would cover its dropdown. */
const form = (field) =>
  `<p><input id="draft" autofocus></p>${field}<div style="width: 280px; height: 180px" />`

const popover = (field) => `<PopoverTrigger placement="bottom-start" auto-focus>
  <button id="open">Open</button><template #content>${form(field)}</template>
</PopoverTrigger>`

/** Some of the dialog lies under the popover, and the rest of the popover hangs out. */
const UNDER_POPOVER = '<p style="height: 100px">Text</p>'

const modal = (field) => `<button id="open" v-modal.m>Open</button>
  <ModalDialog id="m" title="Order">${form(field)}</ModalDialog>`

/** Whether some item lies over a box, and each that does is what a press there would hit. */
const isOver = (box, item) =>
  page.locator(item).evaluateAll((items, box) => {
    const { left, right, top, bottom } = document.querySelector(box).getBoundingClientRect()
    const hits = items.flatMap((item) => {
      const rect = item.getBoundingClientRect()
      const [x, y] = [rect.x + rect.width / 2, rect.y + rect.height / 2]
      const overlaps = x > left && x < right && y > top && y < bottom
      return overlaps ? item.contains(document.elementFromPoint(x, y)) : []
    })
    return hits.length > 0 && !hits.includes(false)
  }, box)

/** Where a box is, and whether each of its corners shows, or else a dropdown over it. */
const looksOf = (box, item) =>
  page.locator(box).evaluate((box, item) => {
    const { left, right, top, bottom } = box.getBoundingClientRect()
    const dropdown = document.querySelector(item)?.closest('body > *')
    const shows = (x, y) => {
      const hit = document.elementFromPoint(x, y)
      return box.contains(hit) || (!!dropdown?.contains(hit) && !hit.contains(box))
    }
    return {
      edges: [left, right, top, bottom].map(Math.round),
      corners: [left + 8, right - 8].flatMap((x) => [top + 8, bottom - 8].map((y) => shows(x, y))),
    }
  }, item)

/** Among a widget's keys: Tab, until an item has focus. */
export const TAB_TO_ITEM = Symbol()

async function tabTo(item) {
  const hasArrived = () => page.evaluate((item) => document.activeElement.matches(item), item)
  for (let left = 12; left && !(await hasArrived()); left--) await page.keyboard.press('Tab')
  await expectFocusIn(item)
}

const isDialogShown = () => page.evaluate(() => window.state.shown)
const expectDialogToClose = () => expect.poll(isDialogShown).toBe(false)
const forgetChoice = () => page.evaluate(() => (window.state.value = null))

/**
 * `app` and `dialog` wrap markup in the framework's own. Of a widget's `keys`, the first opens it
 * from its control, and the rest choose. `item` is what a pointer chooses. `escapeClosesDialog`
 * pins a limit that the manual names: the first Escape also closes the framework's dialog.
 */
export function testFramework({ client, app = (content) => content, dialog, widgets }) {
  useVendors(client)

  const PLACES = {
    'a popover': { wrap: popover, box: '.tipbus-tip' },
    "a popover in the framework's dialog": {
      wrap: (field) =>
        `<button id="dialog" @click="shown = true">Edit</button>${dialog(popover(field) + UNDER_POPOVER)}`,
      box: '.tipbus-tip',
      inDialog: true,
    },
    'a modal': { wrap: modal, box: '#m' },
  }

  describe.each(Object.entries(PLACES))('in %s', (_, { wrap, box, inDialog = false }) => {
    describe.each(Object.entries(widgets))(
      'the %s',
      (_, { markup, item, keys, escapeClosesDialog }) => {
        let looks

        async function open() {
          await mount(app(wrap(markup)))
          if (inDialog) await click('#dialog')
          await click('#open')
          await page.keyboard.type('Draft')
          looks = await looksOf(box, item)
          expect(looks.corners).not.toContain(false)
        }

        async function expectOnTop() {
          await expect.poll(() => isOver(box, item)).toBe(true)
          await settle()
          expect(await looksOf(box, item)).toEqual(looks)
        }

        async function expectOnlyDropdownToClose() {
          await expectGone(item)
          await settle()
          if (box === '#m') expect(await shownModals()).toEqual(['m'])
          else expect(await page.getAttribute('#open', 'aria-expanded')).toBe('true')
          expect([await page.inputValue('#draft'), await isDialogShown()]).toEqual([
            'Draft',
            inDialog,
          ])
          expect(await looksOf(box, item)).toEqual(looks)
        }

        test('opens on top twice, by pointer', async () => {
          await open()
          for (let round = 0; round < 2; round++) {
            await forgetChoice()
            await click('.control')
            await expectOnTop()
            await click(item)
            await expectChoice()
            await expectOnlyDropdownToClose()
          }
          await page.mouse.click(980, 680)
          await expectGone(box)
        })

        test('opens on top twice, by keyboard, and has the first Escape', async () => {
          await open()
          await press('Tab', keys[0])
          await expectOnTop()
          for (const key of keys.slice(1)) await (key === TAB_TO_ITEM ? tabTo(item) : press(key))
          await expectChoice()
          await expectOnlyDropdownToClose()

          await page.focus('#draft')
          await press('Tab', keys[0])
          await expectOnTop()
          await press('Escape')
          if (inDialog && escapeClosesDialog) return expectDialogToClose()
          await expectOnlyDropdownToClose()
          await press('Escape')
          await expectGone(box)
          await expectFocusIn('#open')
          expect(await isDialogShown()).toBe(inDialog)
        })
      },
    )
  })
}
