import { expect, test } from 'vitest'
import {
  addStyle,
  click,
  expectTips,
  expectTipsToStay,
  hover,
  leave,
  mount,
  run,
  until,
  usePage,
} from '../browser/support/page.js'
import { testBoth } from '../entries.js'

usePage()

testBoth("a tip keeps body's font and variables while the root element is fullscreen", async () => {
  await addStyle('body { font-family: monospace; --brand: teal }')
  await mount(`<button id="full">Full</button><button id="a" v-tooltip="'Tip'">A</button>`)
  await run(() => void ($('#full').onclick = () => document.documentElement.requestFullscreen()))
  await click('#full')
  await until(() => document.fullscreenElement?.localName).toBe('html')
  await hover('#a')
  await expectTips('Tip')
  const inherited = await run(() => {
    const style = getComputedStyle($('.tipbus-tip'))
    return [style.fontFamily, style.getPropertyValue('--brand')]
  })
  expect(inherited).toEqual(['monospace', 'teal'])
})

// `setTimeout` takes a 32-bit number, and fires at once for these.
const HUGE = ['Number.MAX_SAFE_INTEGER', 'Infinity']
const withDelay = (delay) =>
  mount(`<button id="a" v-tooltip.nofade="{ content: 'Tip', delay: ${delay} }">A</button>`)

test.each(HUGE)('a hide delay of %s keeps a tip open', async (ms) => {
  await withDelay(`{ show: 0, hide: ${ms} }`)
  await hover('#a')
  await expectTips('Tip')
  await leave()
  await expectTipsToStay('Tip')
})

test('a show delay too long for a timer keeps a tip closed', async () => {
  await withDelay('{ show: Number.MAX_SAFE_INTEGER }')
  await hover('#a')
  await expectTipsToStay()
})
