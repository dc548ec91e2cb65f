// Tips and message boxes, opened from other libraries' dialogs, drawers and menus.
import { describe, expect, test } from 'vitest'
import {
  click,
  expectFocusIn,
  expectGone,
  mount,
  page,
  press,
  shownModals,
  until,
  useVendors,
} from './support.js'

useVendors()

const CONTENT = `<input id="draft">
  <button id="hint" v-tooltip="'Hint'">Hint</button>
  <PopoverTrigger><button id="more">More</button><template #content><input id="inner"></template></PopoverTrigger>
  <button id="ask" @click="ask">Ask</button>`

const HOSTS = {
  "reka-ui's dialog": `<DialogRoot v-model:open="shown"><DialogPortal><DialogOverlay style="position: fixed; inset: 0" />
    <DialogContent class="plain centred"><DialogTitle>Title</DialogTitle><DialogDescription>Text</DialogDescription>${CONTENT}</DialogContent>
  </DialogPortal></DialogRoot>`,
  "Element Plus's dialog": `<ElDialog v-model="shown" title="Title">${CONTENT}</ElDialog>`,
  "Element Plus's drawer": `<ElDrawer v-model="shown" title="Title">${CONTENT}</ElDrawer>`,
  "PrimeVue's dialog": `<PrimeDialog v-model:visible="shown" modal dismissable-mask header="Title">${CONTENT}</PrimeDialog>`,
  "PrimeVue's drawer": `<PrimeDrawer v-model:visible="shown" header="Title">${CONTENT}</PrimeDrawer>`,
}

async function openHost(markup, layer) {
  await mount(`<button id="open" @click="shown = true">Open</button>${markup}`, layer)
  await click('#open')
  await page.fill('#draft', 'Draft')
}

async function expectHostToStay() {
  expect(await page.evaluate(() => window.state.shown)).toBe(true)
  expect(await page.locator('#draft:visible').inputValue()).toBe('Draft')
}

describe.each(Object.entries(HOSTS))('in %s', (name, markup) => {
  test('tips work by pointer and keyboard, and have an Escape to themselves', async () => {
    await openHost(markup)
    await page.hover('#hint')
    await page.hover('.tipbus-tip')
    await press('Escape')
    await expectGone('.tipbus-tip')
    await expectHostToStay()

    await click('#more')
    await click('#inner')
    await page.keyboard.type('Typed')
    expect(await page.inputValue('#inner')).toBe('Typed')
    await press('Escape')
    await expectGone('.tipbus-tip')
    await expectFocusIn('#more')
    await expectHostToStay()
  })

  test("Tab goes through a popover's controls", async () => {
    await openHost(markup)
    await page.focus('#more')
    await press('Enter', 'Tab')
    await expectFocusIn('#inner')
    await press('Tab')
    await expectFocusIn('#ask')
    await expectHostToStay()
  })

  test.each(['top', 'page'])('confirmDialog in the %s layer answers alone', async (layer) => {
    const answer = () => window.state.answer
    await openHost(markup, layer)
    for (const [respond, expected] of [
      [() => click('#box .tipbus-bg-primary'), true],
      [() => press('Escape'), false],
      [() => press('Tab', 'Tab', 'Tab', 'Tab', 'Enter'), true],
      [() => page.mouse.click(20, 600), false],
    ]) {
      await click('#ask')
      expect(await page.locator('[aria-hidden=true] #box').count()).toBe(0)
      await respond()
      await until(answer).toBe(expected)
      await expectFocusIn('#ask')
      await expectHostToStay()
    }
    await press('Escape')
    await expectGone('#draft')
  })

  test('confirmDialog stays open after it', async () => {
    await openHost(markup)
    await click('#ask')
    await page.evaluate(() => (window.state.shown = false))
    await expectGone('#draft')
    await click('#box .tipbus-bg-primary')
    await until(() => window.state.answer).toBe(true)
  })
})

test.each(['top', 'page'])(
  "confirmDialog in the %s layer, opened from reka-ui's menu, leaves the page usable",
  async (layer) => {
    await mount(
      `<DropdownMenuRoot><DropdownMenuTrigger id="open">More</DropdownMenuTrigger>
      <DropdownMenuPortal><DropdownMenuContent class="plain">
        <DropdownMenuItem @select="ask">Delete</DropdownMenuItem>
      </DropdownMenuContent></DropdownMenuPortal></DropdownMenuRoot>`,
      layer,
    )
    await click('#open')
    await click('text=Delete')
    expect(await shownModals()).toEqual(['box'])
    await expectFocusIn('#box')
    await press('Escape')
    await until(() => window.state.answer).toBe(false)
    await expectFocusIn('#open')
    await until(() => {
      const { overflowY, pointerEvents } = getComputedStyle(document.body)
      return [overflowY, pointerEvents]
    }).toEqual(['visible', 'auto'])
  },
)
