// What mini has of the specs whose other rows need the main entry. Each test runs on both.
import { expect, vi } from 'vitest'
import { h } from 'vue'
import { testBoth } from '../entries.js'
import { $, emit, hover, notices, render, tips, useJsdom, wait } from '../support'

useJsdom()

const rect = { x: 9, y: 9 }
const THREE = `<i id="a" v-tooltip="'A'" /><i v-tooltip="{ content: 'B', id: 'b' }" />
  <i id="c" v-tooltip="{ content: 'C', disabled: true }" />`

testBoth.each([
  ['a number', 0, '0'],
  ['markup, as text', '<b>A</b>', '<b>A</b>'],
  ['a VNode', h('b', 'A'), 'A'],
  ['a function of the target', (target) => target.id, 'a'],
])('shows %s', async (_, content, text) => {
  await render('<i id="a" />')
  await emit('show::tooltip', { target: 'a', content })
  expect(tips()).toEqual([text])
})

testBoth(
  "a request beats a modifier, that the trigger's option, and that the plugin's",
  async () => {
    await render(
      `<i id="a" v-tooltip.right="{ title: 'A', placement: 'bottom', variant: 'own' }" />
     <TooltipTrigger id="b" content="B" direction="right" :arrow="false" :interactive="false" />
     <i id="c" data-tooltip="C" />`,
      {},
      { plugin: { tooltip: { placement: 'bottom', variant: 'plugin' } } },
    )
    const seen = []
    for (const request of [{ id: 'a', placement: 'bottom' }, 'b', 'a', 'c']) {
      await emit('show::tooltip', request)
      const { side, variant, passive } = $('.tipbus-tip').dataset
      seen.push([...tips(), side, variant, passive, !!$('.tipbus-arrow')])
    }
    expect(seen).toEqual([
      ['A', 'bottom', 'own', undefined, true],
      ['B', 'right', 'plugin', '', false],
      ['A', 'right', 'own', undefined, true],
      ['C', 'bottom', 'plugin', undefined, true],
    ])
  },
)

testBoth(
  "code shows by the element's id or the tip's, also when disabled, and toggles",
  async () => {
    await render(THREE)
    for (const id of 'abc') {
      await emit('show::tooltip', id)
      expect(tips()).toEqual([id.toUpperCase()])
    }
    await emit('hide::tooltip', { target: null })
    expect(tips()).toEqual(['C'])
    await emit('toggle::tooltip', { target: '#c' })
    expect(tips()).toEqual([])
    await wait(300)
    await hover('#a')
    await emit('toggle::tooltip', 'a')
    expect(tips()).toEqual(['A'])
  },
)

testBoth(
  'the user does not open a disabled tip, and one that is being disabled closes',
  async () => {
    const { state } = await render(
      '<TooltipTrigger content="A" :disabled="off" :delay="0"><i /></TooltipTrigger>',
      { off: false },
    )
    await hover('i')
    expect(tips()).toEqual(['A'])
    state.off = true
    await wait()
    expect(tips()).toEqual([])
    await hover('body')
    await hover('i')
    expect(tips()).toEqual([])
  },
)

testBoth("a trigger's delay is for the user, and a command's for code", async () => {
  await render(`<button id="a" v-tooltip="{ content: 'A', delay: 80 }" />`)
  for (const [act, ms, after] of [
    [() => $('#a').focus(), 80, ['A']],
    [() => emit('hide::tooltip', { id: 'a', delay: 40 }), 40, []],
    [() => emit('show::tooltip', { id: 'a', delay: 70 }), 70, ['A']],
  ]) {
    await act()
    await wait(ms - 1)
    expect(tips()).not.toEqual(after)
    await wait(1)
    expect(tips()).toEqual(after)
  }
})

testBoth.each([
  ['another target', { target: 'b' }],
  ['a rect', { rect }],
])('an id is one tip: a show moves a message to %s', async (_, place) => {
  await render('<button id="a" /><button id="b" data-tooltip="Hint" />')
  await emit('show::tooltip', { id: 'step', target: 'a', content: '1', duration: 900 })
  await emit('show::tooltip', { id: 'step', ...place, content: '2', duration: 900 })
  expect([tips(), $('.tipbus-tip').id]).toEqual([['2'], 'step'])
  await emit('hide::tooltip', 'step')
  expect(tips()).toEqual([])
})

testBoth.each([
  ['a rect', { rect }],
  ['a target', { target: 'a' }],
])("each request's content function runs, at %s", async (_, place) => {
  const load = (id) => () => `User ${id}`
  let calls = 0
  const count = () => ++calls
  await render('<i id="a" />')
  const seen = []
  for (const content of [load(1), load(2), count, count]) {
    await emit('show::tooltip', { ...place, content })
    seen.push(...tips())
  }
  expect(seen).toEqual(['User 1', 'User 2', '1', '2'])
})

testBoth('a function runs again when its row is reused', async () => {
  await render(
    '<TooltipTrigger selector="i" :content="(i) => i.dataset.row"><i id="a" data-row="1" /></TooltipTrigger>',
  )
  await emit('show::tooltip', 'a')
  $('#a').dataset.row = 2
  await wait()
  expect(tips()).toEqual(['2'])
})

testBoth('a component wraps its target, gives its card close, and emits the notices', async () => {
  const seen = []
  await render(
    `<TooltipTrigger tag="div" class="c" custom-class="wide" :delay="0" @show="note" @shown="note" @hide="note" @hidden="note">
      <template #target>A</template><template #content="{ close }"><button @click="close" /></template></TooltipTrigger>`,
    { note: ({ type }) => seen.push(`tooltip::${type}`) },
  )
  expect($('.c').outerHTML).toBe('<div class="c">A</div>')
  await hover('.c')
  $('.wide button').click()
  await wait()
  expect([tips(), seen.length, seen]).toEqual([[], 4, notices()])
})

testBoth("a card's error reaches its trigger's ancestors", async () => {
  const errorCaptured = vi.fn(() => false)
  await render(
    '<TooltipTrigger id="a"><template #content>{{ none.name }}</template></TooltipTrigger>',
    { none: null },
    { errorCaptured },
  )
  await emit('show::tooltip', 'a')
  expect([tips(), errorCaptured.mock.calls[0][0]]).toEqual([[], expect.any(TypeError)])
})

testBoth('a tip in a card keeps the card open', async () => {
  await render(
    `<TooltipTrigger><i /><template #content>Card<b data-tooltip="Inner" /></template></TooltipTrigger>`,
  )
  await hover('i')
  await wait(500)
  await hover('b')
  await wait(1000)
  expect(tips().map((text) => text.replace('CardInner', 'Card'))).toEqual(['Card', 'Inner'])
  await hover('body')
  await wait(200)
  expect(tips()).toEqual([])
})

testBoth('the directive can have another name', async () => {
  await render(`<i id="a" v-hint="'A'" />`, {}, { plugin: { directives: { tooltip: 'hint' } } })
  await emit('show::tooltip', 'a')
  expect(tips()).toEqual(['A'])
})
