// A command means the same tip in both entries.
import { expect, vi } from 'vitest'
import { testBoth } from '../entries.js'
import { $, emit, hover, notices, render, tips, useJsdom, wait } from '../support'

useJsdom()

const PAGE = '<i id="a" /><i id="b" /><i id="hint" data-tooltip="Hint" />'
const show = (request) => emit('show::tooltip', request)
const described = () => [...document.querySelectorAll('[aria-describedby]')].map(({ id }) => id)

testBoth.each([
  ['its id alone', 'x', 'One', ['a']],
  ['its id and content', { id: 'x', content: 'Two' }, 'Two', ['a']],
  ['its id and another target', { id: 'x', target: 'b' }, 'One', ['b']],
  ['its id and a trigger', { id: 'x', target: 'hint' }, 'Hint', ['hint']],
  ['its id and a rect', { id: 'x', rect: { x: 9, y: 9 } }, 'One', []],
])(
  'a tip that is shown again by %s keeps what the request leaves out',
  async (_, request, text, ids) => {
    await render(PAGE)
    await show({ id: 'x', target: 'a', content: 'One' })
    await show(request)
    expect([tips(), $('.tipbus-tip').id, described()]).toEqual([[text], 'x', ids])
  },
)

testBoth("a toggle cancels code's delayed show, which another tip does not", async () => {
  await render(PAGE)
  await show({ target: 'a', content: 'A', delay: 100 })
  await emit('toggle::tooltip', { target: 'a' })
  await wait(100)
  expect(notices()).toEqual([])
  await show({ target: 'a', content: 'A', delay: 100 })
  await show('hint')
  await wait(100)
  expect(tips()).toEqual(['A'])
})

testBoth('a tip takes the id that its option has now', async () => {
  const { state } = await render(`<i id="a" v-tooltip="{ content: 'A', id }" />`, { id: 'one' })
  await show('a')
  state.id = 'two'
  await wait()
  expect([$('.tipbus-tip').id, $('#a').getAttribute('aria-describedby')]).toEqual(['two', 'two'])
})

testBoth("a show by an element's own id reads no other trigger", async () => {
  await render('<i v-for="n in 50" class="row" data-tooltip="Row" />' + PAGE)
  const reads = vi.spyOn($('.row'), 'hasAttribute')
  await show('hint')
  expect([tips(), reads.mock.calls]).toEqual([['Hint'], []])
})

testBoth.each([
  ['disabled', `{ content: 'Hint', disabled: changed }`],
  ['only for text that is cut off', `{ content: 'Hint', onlyTruncated: changed }`],
  ['empty', `changed ? '' : 'Hint'`],
])('a message shows while its trigger is %s, before or after it opens', async (_, binding) => {
  const { state } = await render(`<i id="a" v-tooltip.right="${binding}" />`, { changed: false })
  await hover('#a')
  await show({ target: 'a', content: 'Saved', duration: 900 })
  state.changed = true
  await wait()
  expect([tips(), $('.tipbus-tip').dataset.side]).toEqual([['Saved'], 'right'])
  await wait(900)
  expect(tips()).toEqual([])
  await show({ target: 'a', content: 'Again', duration: 900 })
  expect(tips()).toEqual(['Again'])
})
