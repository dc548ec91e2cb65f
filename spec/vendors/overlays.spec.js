// Other libraries' toasts and dropdowns, opened from a modal with no options.
import { describe, expect, test } from 'vitest'
import {
  click,
  expectChoice,
  expectFocusIn,
  expectGone,
  mount,
  page,
  press,
  problems,
  settle,
  shownModals,
  useVendors,
} from './support.js'
import { WIDGETS } from './widgets.js'

useVendors()

async function openModal(content, layer) {
  await mount(
    `<button id="open" v-modal.m>Open</button><Toaster />
    <ModalDialog id="m" title="Order"><p><input id="draft" autofocus></p>${content}</ModalDialog>`,
    layer,
  )
  await click('#open')
  await page.keyboard.type('Draft')
}

async function expectModalToStay() {
  expect([await shownModals(), await page.inputValue('#draft')]).toEqual([['m'], 'Draft'])
}

describe.each(Object.entries(WIDGETS))('%s', (_, { markup, item, keys }) => {
  test('works by pointer, and has a press on the backdrop to itself', async () => {
    await openModal(markup)
    await click('.control')
    await page.locator(item).first().waitFor()
    await settle()
    expect(await page.locator(`#m ${item}`).count()).toBe(0)
    await page.mouse.click(20, 600)
    await expectGone(item)
    await expectModalToStay()

    await click('.control')
    await click(item)
    await expectChoice()
    await expectGone(item)
    await expectModalToStay()
    await page.mouse.click(20, 600)
    await expectFocusIn('#open')
  })

  test('works by keyboard, and has an Escape to itself', async () => {
    await openModal(markup)
    await press('Tab', keys[0])
    await page.locator(item).first().waitFor()
    await press('Escape')
    await expectGone(item)
    await expectModalToStay()

    await page.focus('#draft')
    await press('Tab', ...keys)
    await expectChoice()
    await expectModalToStay()
    await page.focus('#draft')
    await settle()
    if (await page.locator(item).first().isVisible()) await press('Escape')
    await expectGone(item)
    await press('Escape')
    await expectFocusIn('#open')
  })
})

test.each(['', 'scrollable'])(
  'an in-place calendar opens downward, in a modal with "%s"',
  async (props) => {
    await page.setViewportSize({ width: 1280, height: 800 })
    await mount(`<button id="open" v-modal.m>Open</button><ModalDialog id="m" title="Order" ${props}>
    <div style="height: 220px" /><VueDatePicker v-model="value" class="control" auto-apply /></ModalDialog>`)
    await click('#open')
    await click('.control')
    const [field, calendar] = await Promise.all(
      ['#m input', '.dp--menu'].map((part) => page.locator(part).boundingBox()),
    )
    expect(calendar.y).toBeGreaterThan(field.y)
    const lastDay = await page.locator('[role=gridcell][id]').last().boundingBox()
    await page.mouse.click(lastDay.x + 15, lastDay.y + 15)
    await expectChoice()
    expect(await shownModals()).toEqual(['m'])
  },
)

describe("vue-sonner's toast", () => {
  const NOTIFY = '<button id="notify" @click="notify">Save</button>'

  test('works by pointer', async () => {
    await openModal(NOTIFY)
    await click('#notify')
    await click('text=Undo')
    await expectChoice()
    await expectModalToStay()
  })

  test('works by keyboard', async () => {
    await openModal(NOTIFY)
    await press('Tab', 'Enter')
    // Cancel, OK, the toast, its action.
    await press('Tab', 'Tab', 'Tab', 'Tab')
    await expectFocusIn('[data-action]')
    await press('Enter')
    await expectChoice()
    await expectModalToStay()
    await expectGone('[data-sonner-toast]')
    await press('Tab')
    await expectFocusIn('#m')
  })

  test('does not keep Escape from the modal', async () => {
    await openModal(NOTIFY)
    await click('#notify')
    await press('Escape')
    await expectFocusIn('#open')
  })
})

test.each([
  ['a toast', '<button class="control" @click="notify">Save</button>'],
  ["Element Plus's select", WIDGETS["Element Plus's select"].markup],
  ["reka-ui's menu", WIDGETS["reka-ui's menu"].markup],
])('%s behind a native modal gets a warning', async (_, markup) => {
  await openModal(markup, 'top')
  expect(problems).toEqual([])
  await click('.control')
  await expect.poll(() => problems.splice(0)).toEqual([expect.stringContaining('layer: "page"')])
})
