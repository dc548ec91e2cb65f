// A native popover that a button in a tip opens, and that is declared elsewhere.
import { test } from 'vitest'
import {
  click,
  emit,
  expectFocus,
  expectTips,
  expectTipsToStay,
  frames,
  mount,
  press,
  until,
  usePage,
} from '../browser/support/page.js'

usePage()

const isOpen = () => $('#menu').matches(':popover-open')

async function open(after = '<button id="last" />') {
  await mount(`<div id="menu" popover><button id="first" /><button id="second" /></div>
    <PopoverTrigger><button id="a">A</button>
      <template #content>Card<button id="more" popovertarget="menu" />${after}</template>
    </PopoverTrigger><button id="next">Next</button>`)
  await click('#a')
  await expectTips('Card')
  await press('Tab')
  await press('Enter')
  await until(isOpen).toBe(true)
  await frames()
}

test('a press in it leaves the tip open, and it has the first Escape', async () => {
  await open()
  await click('#first')
  await expectTipsToStay('Card')
  await press('Escape')
  await until(isOpen).toBe(false)
  await expectTipsToStay('Card')
  await press('Escape')
  await expectTips()
})

test.each([
  ['the next control of the tip', undefined, ['first', 'second', 'last', 'next']],
  ['the page', '', ['first', 'second', 'next']],
])('Tab goes through it, and on to %s', async (_, after, stops) => {
  await open(after)
  for (const stop of stops) {
    await press('Tab')
    await expectFocus(stop)
  }
})

test('it closes with the tip', async () => {
  await open()
  await emit('hide::all')
  await until(isOpen).toBe(false)
})
