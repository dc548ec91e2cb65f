// Real scrollbars, which take up room in every engine.
import { test } from 'vitest'
import {
  addStyle,
  boxOf,
  click,
  clickAt,
  driver,
  emit,
  expectTips,
  expectTipsToStay,
  frames,
  mount,
  until,
  usePage,
  VIEWPORT,
} from '../browser/support/page.js'
import { testBoth } from '../entries.js'

usePage()

const BUTTON = `<button id="a" v-tooltip="'A'" style="position: fixed; top: 20px; left: 20px">A</button>`
const shell = (more = '') =>
  `<div id="shell" ${more} style="width: 300px; height: 200px; padding: 30px; overflow: scroll"><p style="width: 900px; height: 900px" /></div>`

async function open(template) {
  await mount(BUTTON + template)
  await addStyle(
    '::-webkit-scrollbar { width: 15px; height: 15px } ::-webkit-scrollbar-thumb { background: gray }',
  )
  await emit('show::tooltip', 'a')
  await expectTips('A')
}

/** The compositor drags a thumb frame by frame, so the button stays down until the box has scrolled. */
async function dragThumb(selector, [x, y], [right, down]) {
  await driver.move(x, y)
  await frames()
  await driver.down()
  await frames()
  await driver.move(x + right, y + down)
  await until((selector) => !!($(selector).scrollTop || $(selector).scrollLeft), selector).toBe(
    true,
  )
  await driver.up()
}

testBoth.each([
  ['vertical', '', ({ right, top }) => [right - 5, top + 35], [0, 40]],
  ['horizontal', '', ({ left, bottom }) => [left + 50, bottom - 5], [40, 0]],
])("dragging a box's %s scrollbar is no outside press", async (_, attributes, thumbOf, way) => {
  await open(shell(attributes))
  await dragThumb('#shell', thumbOf(await boxOf('#shell')), way)
  await expectTipsToStay('A')
})

testBoth("nor is dragging the page's horizontal one", async () => {
  await open('<p style="width: 3000px; height: 9px" />')
  await dragThumb('html', [80, VIEWPORT.height - 5], [60, 0])
  await expectTipsToStay('A')
})

testBoth('a press on the rest of a box that scrolls is one', async () => {
  await open(shell())
  const { left, top } = await boxOf('#shell')
  await clickAt(left + 10, top + 10)
  await expectTips()
})

test('so is one on a disabled checkbox in a label', async () => {
  await open('<label><input id="off" type="checkbox" disabled> Off</label>')
  await click('#off')
  await expectTips()
})
