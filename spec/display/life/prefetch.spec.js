import { describe, expect, test, vi } from 'vitest'
import { emit, hover, render, tips, useJsdom, wait } from '../../support'
import { testWith } from '../../entries.js'

useJsdom()

/** As `fetch` does, it takes a while, and rejects when its signal aborts. */
const slowSource = () =>
  vi.fn(
    (target, context) =>
      new Promise((resolve, reject) => {
        setTimeout(resolve, 400, `Card ${target.id}`)
        context?.signal.addEventListener('abort', () => reject(context.signal.reason))
      }),
  )

const OPTIONS = `{ content: load, prefetch: true, loadingContent: '…' }`

testWith('richContent').each([
  `<i id="a" v-tooltip="${OPTIONS}" />`,
  '<TooltipTrigger selector="i" :content="load" loading-content="…" prefetch><i id="a" /></TooltipTrigger>',
])('data that takes 400 ms is complete at the end of the delay: %s', async (template) => {
  const load = slowSource()
  await render(template, { load })
  await hover('#a')
  await wait(499)
  expect(tips()).toEqual([])
  await wait(1)
  expect([tips(), load.mock.calls.length]).toEqual([['Card a'], 1])
  expect(load.mock.calls[0][1].signal.aborted).toBe(false)
})

test('without it, the function runs after the delay and gets the target alone', async () => {
  const load = slowSource()
  await render('<i id="a" v-tooltip="load" />', { load })
  await hover('#a')
  await wait(899)
  expect([tips(), load.mock.calls[0].length]).toEqual([[], 1])
})

describe('in a column', () => {
  const column = `<i v-for="id in 'abcd'" :id="id" v-tooltip="${OPTIONS}" />`

  test.each([
    ['cold', 0, []],
    ['from an open card', 500, ['a']],
  ])('a sweep starts nothing, %s', async (_, stay, loaded) => {
    const load = slowSource()
    await render(column, { load })
    await hover('#a')
    await wait(stay)
    for (const id of 'bcd') {
      await hover('#' + id)
      await wait(80)
    }
    expect(load.mock.calls.map(([{ id }]) => id)).toEqual(loaded)
  })

  testWith('richContent').each([
    ['leaving', () => hover('body')],
    ['hide::all', () => emit('hide::all')],
  ])('%s aborts the signal, and the rejection is not logged', async (_, giveUp) => {
    const load = slowSource()
    await render(column, { load })
    await hover('#a')
    await wait(200)
    await giveUp()
    expect(load.mock.calls[0][1].signal.aborted).toBe(true)
    await wait(1000)
    expect(tips()).toEqual([])
  })
})
