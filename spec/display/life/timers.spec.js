import { expect, test, vi } from 'vitest'
import { $, click, emit, hover, press, render, tips, useJsdom, wait } from '../../support'
import { testBoth, testWith } from '../../entries.js'

useJsdom()

const two = '<button id="a" data-tooltip="A" /><button id="b" data-tooltip="B" />'

/** How many ms pass before the tips change. */
async function timeOf(action) {
  const before = String(tips())
  await action()
  let ms = 0
  for (; String(tips()) === before && ms < 2000; ms += 10) await wait(10)
  return ms
}

const hovering = (selector) => timeOf(() => hover(selector))

testBoth('hover shows after 500 ms and hides after 200', async () => {
  await render(two)
  expect([await hovering('#a'), await hovering('body')]).toEqual([500, 200])
})

testBoth('a neighbour opens at once while one is open and for 300 ms after', async () => {
  await render(two)
  await hovering('#a')
  expect(await hovering('#b')).toBe(0)
  await hovering('body')
  await wait(290)
  expect(await hovering('#a')).toBe(0)
  await hovering('body')
  await wait(300)
  expect(await hovering('#a')).toBe(500)
})

testBoth("the plugin's delay is for hover only", async () => {
  await render(two, {}, { plugin: { tooltip: { delay: { show: '100' } } } })
  expect([await hovering('#a'), await hovering('body')]).toEqual([100, 200])
  await wait(300)
  expect(await timeOf(() => ($('#b').focus(), wait()))).toBe(0)
})

test("a trigger's own delay holds for hover, focus and click, also beside an open tooltip", async () => {
  await render(
    two +
      `<button id="c" v-tooltip.hover.focus.dh30="{ content: 'C', delay: 80 }" /><i v-popover.d60="'D'" />`,
  )
  await hovering('#a')
  expect([await hovering('#c'), await hovering('body')]).toEqual([80, 30])
  expect(await timeOf(() => $('#c').focus())).toBe(80)
  await emit('hide::all')
  expect(await timeOf(() => click('i'))).toBe(60)
})

testWith('shorthands')('commands act at once unless they give a delay', async () => {
  await render(`<i id="a" v-tooltip.d900="'A'" />`)
  expect(await timeOf(() => emit('show::tooltip', 'a'))).toBe(0)
  expect(await timeOf(() => emit('hide::tooltip', { id: 'a', delay: 40 }))).toBe(40)
  expect(await timeOf(() => emit('show::tooltip', { id: 'a', delay: 70 }))).toBe(70)
})

testBoth.each([
  ['hide::all', () => emit('hide::all')],
  ['hide::tooltip', () => emit('hide::tooltip', 'a')],
  ['leaving', () => hover('body')],
  ['Escape', () => press('Escape')],
])('%s cancels a pending show, and leaves no timer', async (_, cancel) => {
  await render(two)
  await hover('#a')
  await cancel()
  expect(vi.getTimerCount()).toBe(0)
  await wait(1000)
  expect(tips()).toEqual([])
})

testBoth('it stays until the last hold is released', async () => {
  await render(two)
  $('#a').focus()
  await hover('#a')
  await hover('body')
  await wait(1000)
  expect(tips()).toEqual(['A'])
  $('#a').blur()
  await wait()
  expect(tips()).toEqual([])
})

testBoth('a tip opened from code closes when the pointer leaves its trigger', async () => {
  await render(two)
  await hover('#a')
  await emit('show::tooltip', 'a')
  expect(tips()).toEqual(['A'])
  expect(await hovering('body')).toBe(200)
})
