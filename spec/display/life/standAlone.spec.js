// What a trigger lends to a message or a persistent tip that has content of its own.
import { describe, expect, test, vi } from 'vitest'
import { $, emit, hover, render, tips, useJsdom, wait } from '../../support'
import { testWith } from '../../entries.js'

useJsdom()

const trigger = (props) => `<input id="a">
  <TooltipTrigger v-if="isThere" target="a" variant="info" ${props}>
    <template #content="{ data }">{{ data?.name ?? 'Hint' }}</template>
  </TooltipTrigger>`

describe.each([
  ['a message', { duration: 5000 }],
  ['a persistent tip', { persistent: true }],
  ['one that a preset makes persistent', { preset: 'error' }],
])('%s', (_, manner) => {
  async function show(props = '', data, content = 'Required') {
    const plugin = { presets: { error: { persistent: true } } }
    const { state } = await render(
      trigger(props),
      { isThere: true, on: false, ...data },
      { plugin },
    )
    await emit('show::tooltip', { target: 'a', content, ...manner })
    return state
  }

  testWith('control').each([
    ['is disabled', ':disabled="on"', (state) => (state.on = true)],
    ['is only for text that is cut off', 'only-truncated', () => {}],
    ['is removed', '', (state) => (state.isThere = false)],
    ['is disabled by its id', '', () => emit('disable::tooltip', 'a')],
    ['is disabled with all others', '', () => emit('disable::tooltip')],
  ])('stays when its trigger %s, and a hide closes it', async (_, props, change) => {
    await change(await show(props))
    await wait(1000)
    expect(tips()).toEqual(['Required'])
    await emit('hide::tooltip', { target: 'a' })
    expect(tips()).toEqual([])
  })

  test.each([
    ['text', 'Required'],
    ['a function', () => 'Required'],
  ])("shows %s without its trigger's data, in its trigger's look", async (_, content) => {
    const load = vi.fn(() => new Promise(() => {}))
    await show(':load-data="load" loading-content="Wait"', { load }, content)
    expect([tips(), $('.tipbus-tip').dataset.variant]).toEqual([['Required'], 'info'])
    expect(load).not.toHaveBeenCalled()
  })
})

test('a trigger loads its data once a message gives way to it', async () => {
  await render(trigger(':load-data="load"'), { isThere: true, load: async () => ({ name: 'Ann' }) })
  await emit('show::tooltip', { target: 'a', content: 'Saved', duration: 500 })
  await hover('#a')
  await wait(500)
  expect([tips(), $('[role=status]')]).toEqual([['Ann'], null])
})

test("a command with no content of its own goes with its trigger's", async () => {
  const { state } = await render(trigger(':disabled="on"'), { isThere: true, on: false })
  await emit('show::tooltip', { target: 'a', persistent: true })
  expect(tips()).toEqual(['Hint'])
  state.on = true
  await wait()
  expect(tips()).toEqual([])
})
