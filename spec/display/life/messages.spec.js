// A request with a `duration`.
import { describe, expect, test, vi } from 'vitest'
import {
  $,
  click,
  emit,
  hover,
  notices,
  press,
  render,
  takeProblems,
  tips,
  useJsdom,
  wait,
} from '../../support'
import { testBoth } from '../../entries.js'

useJsdom()

const PAGE = `<button id="a" data-tooltip="Copy" /><button id="b" data-tooltip="B" /><i id="plain" />`
const copied = (more) =>
  emit('show::tooltip', { target: 'a', content: 'Copied', duration: 1500, ...more })
const said = () =>
  [...document.querySelectorAll('[role=status]')].map((region) => region.textContent)

testBoth.each([
  ['a trigger', {}],
  ['any element', { target: 'plain' }],
  ['a rect', { target: undefined, rect: { x: 9, y: 9 } }],
  ['a trigger, with the time as a string', { duration: '1500' }],
])('a message at %s lasts its time, and leaves nothing behind', async (_, request) => {
  await render(PAGE)
  await copied(request)
  await wait(1499)
  expect(tips()).toEqual(['Copied'])
  await wait(1)
  expect([tips(), said(), vi.getTimerCount()]).toEqual([[], [], 0])
  expect(notices()).toEqual(['tooltip::show', 'tooltip::shown', 'tooltip::hide', 'tooltip::hidden'])
})

testBoth('it is said once, by a live region and not as a description', async () => {
  await render(PAGE)
  $('#a').focus()
  await wait()
  await copied()
  expect(said()).toEqual([''])
  await hover('#a')
  await wait(1000)
  expect([said(), $('#a').hasAttribute('aria-describedby')]).toEqual([['Copied'], false])
  await wait(500)
  expect($('#a').getAttribute('aria-describedby')).toBe($('.tipbus-tip').id)
})

testBoth.each([
  ['the pointer leaves', () => hover('body')],
  ['the pointer leaves and comes back', () => hover('body').then(() => hover('#a'))],
  ['focus comes and goes', () => ($('#a').focus(), $('#a').blur())],
  ['a press lands elsewhere', () => click('body')],
  ["a neighbour's tooltip opens", () => hover('#b')],
])('it lasts its time when %s', async (_, act) => {
  await render(PAGE)
  await hover('#a')
  await copied()
  await wait(100)
  await act()
  await wait(1399)
  expect(tips()).toContain('Copied')
  await wait(1)
  expect(tips()).not.toContain('Copied')
})

describe("it gives way to the trigger's own content", () => {
  testBoth.each([
    ['was there first', () => hover('#a').then(() => copied())],
    ['came meanwhile', () => copied().then(() => hover('#a'))],
  ])('under a pointer that %s', async (_, start) => {
    await render(PAGE)
    await start()
    await wait(1500)
    expect([tips(), notices()]).toEqual([['Copy'], ['tooltip::show', 'tooltip::shown']])
    await hover('body')
    await wait(200)
    expect(tips()).toEqual([])
  })

  test("of an application's own trigger", async () => {
    await render(PAGE)
    await copied({ target: 'plain' })
    await emit('show::tooltip', { target: 'plain', content: 'Own', trigger: 'hover' })
    expect(tips()).toEqual(['Copied'])
    await wait(1500)
    expect(tips()).toEqual(['Own'])
  })
})

testBoth.each([
  ['Escape', () => press('Escape')],
  ['a hide', () => emit('hide::tooltip', 'a')],
  ['hide::all', () => emit('hide::all')],
])('%s ends it sooner', async (_, end) => {
  await render(PAGE)
  await hover('#a')
  await copied()
  await end()
  expect([tips(), said(), vi.getTimerCount()]).toEqual([[], [], 0])
})

testBoth("a hide's own delay beats what is left of the time", async () => {
  await render(PAGE)
  await copied()
  await emit('hide::tooltip', { target: 'a', delay: 100 })
  await wait(100)
  expect(tips()).toEqual([])
})

testBoth('a repeat starts the time again', async () => {
  await render(PAGE)
  await copied()
  await wait(1000)
  await copied()
  await wait(1499)
  expect([tips(), said()]).toEqual([['Copied'], ['Copied']])
  await wait(1)
  expect(tips()).toEqual([])
})

testBoth('the time starts after the delay', async () => {
  await render(PAGE)
  await copied({ delay: 1000 })
  await wait(2499)
  expect(tips()).toEqual(['Copied'])
  await wait(1)
  expect(tips()).toEqual([])
})

testBoth('a request with no duration takes its place, and stays', async () => {
  await render(PAGE)
  await copied()
  await copied({ content: 'Failed', duration: undefined })
  await wait(5000)
  expect(tips()).toEqual(['Failed'])
})

testBoth.each([0, -1, NaN, 'soon', true])(
  'the duration %s is reported, and ignored',
  async (duration) => {
    await render(PAGE)
    await copied({ duration })
    await wait(5000)
    expect([tips(), said()]).toEqual([['Copied'], []])
    expect(takeProblems()).toEqual([expect.stringContaining(`duration "${duration}"`)])
  },
)
