// Tips and modals under popular resets and classless stylesheets, which style every `dialog`.
import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { click, mount, page, press, settle, shownModals, until, useVendors } from './support.js'

useVendors()

const packaged = (path) => readFileSync(`spec/vendors/node_modules/${path}`, 'utf8')

const SHEETS = {
  'Pico CSS': packaged('@picocss/pico/css/pico.min.css'),
  'Water.css': packaged('water.css/out/light.min.css'),
  'sanitize.css': packaged('sanitize.css/sanitize.css'),
  'The New CSS Reset': packaged('the-new-css-reset/css/reset.css'),
  'an old reset': 'article, dialog, div, section { display: block }',
  'a rule that centres dialogs':
    'dialog { top: 50%; left: 50%; height: 80vh; transform: translate(-50%, -50%); gap: 3rem }',
}

const addSheet = (textContent, place) =>
  page.evaluate(
    ([textContent, place]) =>
      document.head[place](Object.assign(document.createElement('style'), { textContent })),
    [textContent, place],
  )

const boxOf = (selector) => page.locator(selector).boundingBox()
const SECTIONS = ['header', 'body', 'footer'].map((name) => `.tipbus-modal-${name}`)

async function expectSectionsToFillModal() {
  const dialog = await boxOf('#m')
  expect(dialog.width).toBe(500)
  expect(dialog.y).toBeLessThan(50)
  expect(Math.abs(dialog.x + 250 - 500)).toBeLessThan(10)
  let bottom = dialog.y + 1
  for (const selector of SECTIONS) {
    const { y, width, height } = await boxOf(selector)
    expect([width, Math.round(y - bottom) + 0], selector).toEqual([498, 0])
    bottom += height
  }
  expect(dialog.y + dialog.height).toBeCloseTo(bottom + 1, 0)
  expect(dialog.height).toBeLessThan(400)
}

describe.each(Object.keys(SHEETS))('under %s', (name) => {
  test("a form's buttons stay side by side if the library's stylesheet comes last", async () => {
    await addSheet(SHEETS[name], 'prepend')
    await mount('<ModalDialog visible form>Body</ModalDialog>')
    await page.locator('dialog[open]').waitFor()
    expect((await boxOf('.tipbus-bg-primary')).y).toBe((await boxOf('.tipbus-bg-secondary')).y)
  })

  describe.each([
    ['before', 'prepend'],
    ['after', 'append'],
  ])("%s the library's stylesheet", (_, place) => {
    test.each(['top', 'page'])(
      'a modal in the %s layer keeps its box, also while it waits, and leaves the page free',
      async (layer) => {
        await addSheet(SHEETS[name], place)
        await mount(
          `<button id="open" v-modal.m style="position: fixed; top: 60px; left: 480px">Open</button>
          <ModalDialog id="m" title="Title" form @ok="$event.waitUntil({ then() {} })">Body</ModalDialog>`,
          layer,
        )
        await click('#open')
        await expectSectionsToFillModal()
        await press('Escape')
        await until(() => document.querySelector('#m').open).toBe(false)
        await click('#open')
        await page.click('.tipbus-bg-primary')
        await page.locator('#m[aria-busy]').waitFor()
        await expectSectionsToFillModal()
        expect(await shownModals()).toEqual(['m'])
      },
    )

    test('a tooltip and a popover are at their target, at the size of their text', async () => {
      await addSheet(SHEETS[name], place)
      await mount(
        `<button id="a" v-popover.bottom="'Card'"
          style="position: fixed; top: 300px; left: 300px">Open</button>
        <TooltipTrigger target="a" show triggers="manual" content="Hint" />`,
      )
      await click('#a')
      await until(() => document.querySelectorAll('.tipbus-tip[data-state=open]').length).toBe(2)
      await settle()
      const target = await boxOf('#a')
      const [hint, card] = [await boxOf('[data-kind=tooltip]'), await boxOf('[data-kind=popover]')]
      expect(target.y - hint.y - hint.height).toBeCloseTo(8, 0)
      expect(card.y - target.y - target.height).toBeCloseTo(8, 0)
      for (const { x, width, height } of [hint, card]) {
        expect(x + width / 2).toBeCloseTo(target.x + target.width / 2, 0)
        expect(Math.max(width, height)).toBeLessThan(100)
      }
      await page.getByText('Card').click()
    })
  })
})
