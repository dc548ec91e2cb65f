import { beforeEach, expect, test } from 'vitest'
import {
  centreOf,
  driver,
  expectTips,
  expectTipsToStay,
  frames,
  hover,
  mount,
  run,
  tips,
  usePage,
} from '../../browser/support/page.js'
import { testBoth } from '../../entries.js'

usePage({ context: { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true } })

let devtools
beforeEach(async () => {
  devtools = await driver.page.context().newCDPSession(driver.page)
  await run(() => {
    $('#app').style.padding = '200px 20px 2000px'
    window.causes = []
    bus.on('tooltip::show', ({ trigger }) => window.causes.push(trigger))
  })
})

const touch = (type, [x, y] = []) =>
  devtools.send('Input.dispatchTouchEvent', { type, touchPoints: x ? [{ x, y }] : [] })
const tap = async (selector) => driver.page.touchscreen.tap(...(await centreOf(selector)))
const stage = (template, plugin) =>
  mount(`<div @click="clicks++">${template}</div>`, () => ({ clicks: 0 }), { plugin })
const BUTTON = `<button id="a" v-tooltip.tap="'A'">A button</button>`

testBoth.each([
  ['a modifier', BUTTON],
  ['a key', `<abbr id="a" v-tooltip="{ content: 'A', tap: true, delay: 900 }">ABC</abbr>`],
  ['a prop', '<TooltipTrigger tap content="A"><b id="a">Bold</b></TooltipTrigger>'],
  ['a default', '<input id="a" data-tooltip="A">', { tooltip: { tap: true } }],
])('with tap as %s, a tap shows the tip at once, and still clicks', async (_, template, plugin) => {
  await stage(template, plugin)
  await tap('#a')
  await frames()
  expect(await tips()).toEqual(['A'])
  await expectTipsToStay('A')
  expect(await run(() => [state.clicks, window.causes])).toEqual([1, ['touch']])
  await driver.page.touchscreen.tap(300, 500)
  await expectTips()
})

testBoth("a second tap leaves the tip open, and a neighbour's takes its place", async () => {
  await stage(`${BUTTON} <button id="b" v-tooltip.tap="'B'" style="margin-left: 99px">B</button>`)
  await tap('#a')
  await expectTipsToStay('A')
  await tap('#a')
  await expectTipsToStay('A')
  await tap('#b')
  await expectTipsToStay('B')
  expect(await run(() => window.causes)).toHaveLength(2)
})

testBoth('a touch that becomes a scroll shows nothing', async () => {
  await stage(BUTTON)
  const [x, y] = await centreOf('#a')
  await touch('touchStart', [x, y])
  await touch('touchMove', [x, y - 60])
  await touch('touchEnd')
  await expectTipsToStay()
  expect(await run(() => window.causes)).toEqual([])
})

testBoth('a long press still shows the tip, and does not click', async () => {
  await stage(BUTTON)
  await touch('touchStart', await centreOf('#a'))
  await expectTips('A')
  await touch('touchEnd')
  await expectTipsToStay('A')
  expect(await run(() => state.clicks)).toBe(0)
})

testBoth('a mouse still waits for the delay', async () => {
  await stage(`<button id="a" v-tooltip.tap="{ content: 'A', delay: 9000 }">A</button>`)
  await hover('#a')
  await driver.down()
  await driver.up()
  await expectTipsToStay()
})

test('it needs the hover trigger, and leaves a tap to the click trigger', async () => {
  await stage(`<b id="a" v-tooltip.tap.manual="'A'">Bold</b>
    <b id="b" v-tooltip.tap.hover.click="'B'" style="margin-left: 99px">Bold</b>`)
  await tap('#a')
  await tap('#b')
  await expectTipsToStay('B')
  expect(await run(() => window.causes)).toEqual(['click'])
})

testBoth("a card that opens under the finger leaves the tap's click to its target", async () => {
  await mount(
    `<TooltipTrigger tap><p id="a" style="position: fixed; inset: 0; margin: 0" @click="hits.push('target')" />
      <template #content><button id="delete" style="width: 150px; height: 90px" @click="hits.push('card')">Delete</button></template>
    </TooltipTrigger>`,
    () => ({ hits: [] }),
  )
  await tap('#a')
  await expectTipsToStay('Delete')
  const point = await centreOf('#delete')
  await run(() => bus.emit('hide::all'))
  await expectTipsToStay()
  await driver.page.touchscreen.tap(...point)
  await expectTipsToStay('Delete')
  expect(await run(() => [...state.hits])).toEqual(['target', 'target'])
})

test('a modal that opens as the finger comes down does not get its click', async () => {
  await mount(
    `<p style="position: fixed; inset: 0" @pointerdown="open = true" />
    <ModalDialog id="m" v-model="open" no-fade />`,
    () => ({ open: true }),
  )
  const point = await centreOf('.tipbus-bg-primary')
  await driver.press('Escape')
  await driver.page.touchscreen.tap(...point)
  await expectTipsToStay()
  expect(await run(() => $('#m').open)).toBe(true)
})

testBoth.each(['button', 'input type="range"'])(
  'a tip that code shows during a tap on <%s> stays, until a tap elsewhere',
  async (tag) => {
    await mount(`<${tag} id="a" data-tooltip="A" @pointerdown="show" />`, () => ({
      show: () => bus.emit('show::tooltip', 'a'),
    }))
    await tap('#a')
    await expectTipsToStay('A')
    await driver.page.touchscreen.tap(600, 500)
    await expectTips()
  },
)
