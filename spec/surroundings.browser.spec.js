// Tips among what an application does around them.
import { expect, test } from 'vitest'
import {
  addStyle,
  centreOf,
  click,
  driver,
  expectTips,
  expectTipsToStay,
  hover,
  leave,
  mount,
  run,
  usePage,
} from './browser/support/page.js'
import { testBoth } from './entries.js'

usePage()

test('a popover opens from an icon in a label, which also clicks its field', async () => {
  await mount(`<label>Name <span id="help" v-popover="'Help'">?</span> <input></label>`)
  await click('#help')
  await expectTipsToStay('Help')
  await click('#help')
  await expectTips()
})

test('a press in a popover does not follow the link around its trigger', async () => {
  await mount(`<a href="#followed"><PopoverTrigger><b id="open" @click.prevent>Open</b>
    <template #content><span id="text">Text</span></template></PopoverTrigger></a>`)
  await click('#open')
  await expectTips('Text')
  await click('#text')
  await expectTipsToStay('Text')
  expect(await run(() => location.hash)).toBe('')
})

test('a popover stays when a press removes the pressed part of a control', async () => {
  await mount(
    `<PopoverTrigger><button id="open">Open</button><template #content>
      <label>Done <b v-if="done" id="tick" @pointerdown="done = false">yes</b></label>
    </template></PopoverTrigger>`,
    () => ({ done: true }),
  )
  await click('#open')
  await expectTips('Done yes')
  await click('#tick')
  await expectTipsToStay('Done')
})

test('a popover takes presses while the page under it takes none', async () => {
  await mount(
    `<div style="pointer-events: auto"><PopoverTrigger><button id="open">Open</button>
      <template #content><button id="pick" @click="count++">{{ count }}</button></template>
    </PopoverTrigger></div>`,
    () => ({ count: 0 }),
  )
  await run(() => void (document.body.style.pointerEvents = 'none'))
  await click('#open')
  await expectTips('0')
  await click('#pick')
  await expectTipsToStay('1')
})

testBoth('a tooltip keeps to a trigger that is dragged with a captured pointer', async () => {
  await mount(
    `<button id="knob" v-tooltip="'Knob'" :style="{ position: 'fixed', top: '200px', left: left + 'px' }"
      @pointerdown="$event.target.setPointerCapture($event.pointerId)"
      @pointermove="$event.buttons && (left = $event.clientX - 20)">Knob</button>`,
    () => ({ left: 200 }),
  )
  await hover('#knob')
  await expectTips('Knob')
  await driver.down()
  await driver.move(300, 260)
  await driver.move(400, 300)
  await expectTipsToStay('Knob')
  expect(Math.abs((await centreOf('.tipbus-tip'))[0] - (await centreOf('#knob'))[0])).toBeLessThan(
    2,
  )
  await driver.up()
  await leave()
  await expectTips()
})

test("the page's rule for its dialogs' backdrops does not dim it under a tip", async () => {
  await mount('<button id="a" data-tooltip="Save">A</button>')
  await addStyle('::backdrop { background: rgb(0 0 0 / 50%); backdrop-filter: blur(2px) }')
  await hover('#a')
  await expectTips('Save')
  const backdrop = await run(() => {
    const { backgroundColor, backdropFilter } = getComputedStyle($('.tipbus-tip'), '::backdrop')
    return [backgroundColor, backdropFilter]
  })
  expect(backdrop).toEqual(['rgba(0, 0, 0, 0)', 'none'])
})
