import { test } from 'vitest'
import {
  boxOf,
  driver,
  emit,
  expectTips,
  frames,
  mount,
  run,
  usePage,
} from '../../browser/support/page.js'
import { expectAbove, place } from './scenes.js'
import { testBoth } from '../../entries.js'

usePage()

testBoth('follows a target that scrolls or moves', async () => {
  await mount('<button id="a">A</button><div style="height: 2000px"></div>')
  await place()
  await run(() => {
    scrollTo(0, 60)
    $('#a').style.marginLeft = '70px'
  })
  await frames()
  expectAbove(await boxOf('.tipbus-tip'), await boxOf('#a'))
})

testBoth('stays put at a rect, and moves with the next one', async () => {
  await mount('')
  for (const x of [310, 500]) {
    await emit('show::tooltip', { content: `${x} ms`, rect: { x, y: 200 } })
    await expectTips(`${x} ms`)
    expectAbove(await boxOf('.tipbus-tip'), { x, y: 200, top: 200, width: 0, height: 0 })
  }
})

test('follows the cursor', async () => {
  await mount(
    `<div id="a" style="height: 100px" v-tooltip="{ content: 'A', followCursor: true }"></div>`,
  )
  for (const x of [300, 500]) {
    await driver.move(x, 280)
    await expectTips('A')
    await frames()
    expectAbove(await boxOf('.tipbus-tip'), { x, y: 280, top: 280, width: 0, height: 0 })
  }
})
