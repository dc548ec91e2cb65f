// The page's clock is stopped, and moves only as far as each step says.
import { beforeEach, expect, test } from 'vitest'
import {
  boxOf,
  centreOf,
  driver,
  hover,
  mount,
  run,
  tips,
  usePage,
} from '../../browser/support/page.js'

usePage()

const pass = (ms) => driver.page.clock.runFor(ms)

beforeEach(async () => {
  await mount(
    `<div v-for="n in 6" :id="'row' + n" style="width: 80px; height: 24px"
    v-tooltip.right.nofade="() => Vue.h('div', { style: 'width: 200px; height: 160px' }, n)"></div>`,
    () => ({ Vue }),
  )
  await driver.page.clock.install({ time: 0 })
  await driver.page.clock.pauseAt(60_000)
  await hover('#row3')
  await pass(600)
})

/** Moves in steps of about 3 px, and returns every set of tips that it saw. */
async function glide([x0, y0], [x1, y1], msPerStep) {
  const seen = new Set()
  const steps = Math.round(Math.hypot(x1 - x0, y1 - y0) / 3)
  for (let step = 1; step <= steps; step++) {
    await driver.move(x0 + ((x1 - x0) * step) / steps, y0 + ((y1 - y0) * step) / steps)
    await pass(msPerStep)
    seen.add(String(await tips()))
  }
  return [...seen]
}

test('the pointer can cross other triggers to the tip, and come back, slowly and diagonally', async () => {
  const tip = await boxOf('.tipbus-tip')
  const [start, end] = [await centreOf('#row3'), [tip.left + 10, tip.bottom - 15]]
  expect(await glide(start, end, 250)).toEqual(['3'])
  expect(await glide(end, start, 250)).toEqual(['3'])
  expect(await run(() => log)).not.toContain('tooltip::hide')
})

test('a pointer that comes to rest on a trigger on the way opens that one', async () => {
  const [x, y] = await centreOf('#row3')
  expect(await glide([x, y], [x + 24, y + 24], 10)).toEqual(['3'])
  await pass(450)
  expect(await tips()).toEqual(['4'])
})

test('a move straight to the next trigger hands over with no time passing', async () => {
  await hover('#row4')
  expect(await tips()).toEqual(['4'])
})
