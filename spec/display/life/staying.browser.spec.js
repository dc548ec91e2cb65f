import { expect, test } from 'vitest'
import {
  boxOf,
  click,
  driver,
  emit,
  expectTips,
  expectTipsToStay,
  hover,
  leave,
  mount,
  run,
  usePage,
} from '../../browser/support/page.js'
import { testBoth } from '../../entries.js'

usePage()

const quick = { plugin: { tooltip: { delay: { show: 0, hide: 50 } } } }

testBoth('stays open while the pointer is on the card, whose links work', async () => {
  await mount(
    `<TooltipTrigger><button id="a">A</button><template #content><a id="link" href="#followed">Link</a></template></TooltipTrigger>`,
  )
  await hover('#a')
  await expectTips('Link')
  await click('#link')
  await expectTipsToStay('Link')
  expect(await run(() => location.hash)).toBe('#followed')
  await hover('#a')
  await expectTipsToStay('Link')
  await emit('hide::all')
  await expectTips()
})

testBoth('stays open while the pointer rests in the gap', async () => {
  await mount('<button id="a" data-tooltip="A long enough tooltip">A wide button</button>')
  await hover('#a')
  await expectTips('A long enough tooltip')
  const { x, y } = await boxOf('#a')
  await driver.move(Math.round(x + 5), Math.round(y - 4))
  await expectTipsToStay('A long enough tooltip')
})

test('stays open while a selection is dragged out of the card', async () => {
  await mount('<button id="a" data-tooltip="Some text">A</button>', undefined, quick)
  await hover('#a')
  await expectTips('Some text')
  await hover('.tipbus-tip')
  await driver.down()
  await leave()
  await expectTipsToStay('Some text')
  await driver.up()
  await expectTips()
})

testBoth("stays open while the pointer is on the tip of an application's own trigger", async () => {
  await mount(`<button id="a"
    @pointerenter="bus.emit('show::tooltip', { target: 'a', content: 'Own', trigger: 'hover' })"
    @pointerleave="bus.emit('hide::tooltip', { target: 'a', trigger: 'hover' })">A</button>`)
  await hover('#a')
  await expectTips('Own')
  await hover('.tipbus-tip')
  await expectTipsToStay('Own')
  await leave()
  await expectTips()
})
