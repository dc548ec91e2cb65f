import { expect, vi } from 'vitest'
import { computed, ref } from 'vue'
import { testWith } from '../../entries.js'
import { $, emit, render, tips, useJsdom, wait } from '../../support'

useJsdom()

const test = testWith('richContent')

const HINT = 'v-tooltip="{ content: async () => load(row) }"'

test.each([
  ['text', `<b class="a" ${HINT}>{{ row }}</b>`],
  ['a picture', `<img class="a" :src="row" ${HINT}>`],
  ['a link', `<a class="a" :href="row" ${HINT}>Open</a>`],
  ['a label', `<button class="a" :aria-label="row" ${HINT}><svg /></button>`],
  ['an id', `<button class="a" :id="row" ${HINT}>Details</button>`],
  ['an icon in its row', `{{ row }}<button class="a" ${HINT}><svg /></button>`],
  [
    'a component',
    '<TooltipTrigger class="a" :content="async () => load(row)">{{ row }}</TooltipTrigger>',
  ],
])('a reused trigger that shows %s loads again, and only for other data', async (_, cell) => {
  const load = vi.fn((row) => `About ${row}`)
  const { state } = await render(`{{ tick }}<li v-for="row in rows">${cell}</li>`, {
    rows: ['one', 'two'],
    tick: 0,
    load,
  })
  await emit('show::tooltip', { target: $('.a') })
  state.tick++
  await wait()
  expect([tips(), load.mock.calls.length]).toEqual([['About one'], 1])
  state.rows.reverse()
  await wait()
  expect([tips(), load.mock.calls.length]).toEqual([['About two'], 2])
})

test.each(['li', 'div class="row"'])(
  'a button that says the same in each <%s> loads again for another row',
  async (tag) => {
    const load = vi.fn(async (row) => `About ${row}`)
    const { state } = await render(
      `{{ tick }}<${tag} v-for="row in rows"><span>{{ row }}</span>
      <span><button class="a" v-tooltip="about(row)">Details</button></span></${tag.split(' ')[0]}>`,
      { rows: ['one', 'two'], tick: 0, about: (row) => () => load(row) },
    )
    await emit('show::tooltip', { target: $('.a') })
    state.tick++
    await wait()
    state.rows.reverse()
    await wait()
    expect([tips(), load.mock.calls]).toEqual([['About two'], [['one'], ['two']]])
  },
)

test('a trigger that names its row does not load again for a change beside it', async () => {
  const load = vi.fn(async (row) => `About ${row}`)
  const { state } = await render(
    `<li v-for="row in rows">{{ tick }}<b class="a" v-tooltip="() => load(row)">{{ row }}</b></li>`,
    { rows: ['one', 'two'], tick: 0, load },
  )
  await emit('show::tooltip', { target: $('.a') })
  state.tick++
  await wait()
  expect([tips(), load.mock.calls.length]).toEqual([['About one'], 1])
})

const later = (value) => new Promise((resolve) => setTimeout(resolve, 100, value))

test.each([
  ['has answered', 200],
  ['is still loading', 50],
])('it loads again when state that it read changes and it %s', async (_, ms) => {
  const load = vi.fn((id) => later(`User ${id}`))
  const { state } = await render('{{ tick }}<b id="a" v-tooltip="() => load(id)" />', {
    id: 1,
    tick: 0,
    load,
  })
  await emit('show::tooltip', 'a')
  for (const id of [2, 3, 4, 5]) {
    await wait(ms)
    state.id = id
    state.tick++
  }
  await wait(1000)
  const calls = load.mock.calls.length
  state.tick++
  await wait(1000)
  expect([tips(), load.mock.calls.length]).toEqual([['User 5'], calls])
})

test('a function that counts its calls in reactive state still loads again', async () => {
  const { state } = await render('<b id="a" v-tooltip="async () => (calls++, id)" />', {
    id: 1,
    calls: 0,
  })
  await emit('show::tooltip', 'a')
  state.id = 2
  await wait()
  expect([tips(), state.calls]).toEqual([['2'], 2])
})

test('a computed that comes out the same loads nothing', async () => {
  const user = ref({ id: 1 })
  const id = computed(() => user.value.id)
  const load = vi.fn(async () => id.value)
  await render('<b id="a" v-tooltip="load" />', { load })
  await emit('show::tooltip', 'a')
  for (const [next, calls] of [
    [1, 1],
    [2, 2],
  ]) {
    user.value = { id: next }
    await wait()
    expect([tips(), load.mock.calls.length]).toEqual([[String(next)], calls])
  }
})

test.each([
  ['counts its calls', (state) => (state.count++, later('A')), 1],
  [
    'guards itself with a flag',
    async (state) => {
      if (state.isBusy) return
      state.isBusy = true
      await later()
      state.isBusy = false
      return later('A')
    },
    1,
  ],
  [
    'stores what it has read',
    async (state) => ((state.user = await later({ ...state.user })), 'A'),
    2,
  ],
])('a function that %s does not load for ever', async (_, run, calls) => {
  const load = vi.fn(() => run(state))
  const { state } = await render('<b id="a" v-tooltip="load" />', { load, count: 0, user: {} })
  await emit('show::tooltip', 'a')
  await wait(5000)
  expect([tips(), load.mock.calls.length]).toEqual([['A'], calls])
})

testWith('richContent', 'positioning')(
  "a tip that is drawn in its own target is not the target's data",
  async () => {
    const load = vi.fn(async () => 'Card')
    await render('<p id="a" v-tooltip:a="load">Text</p>', { load })
    await emit('show::tooltip', 'a')
    await wait(100)
    expect([$('#a .tipbus-tip').textContent, load.mock.calls.length]).toEqual(['Card', 1])
  },
)

test.each([
  '<i id="a" v-tooltip="text" />',
  '<i id="a" :data-tooltip="text" />',
  '<TooltipTrigger id="a"><template #content>Now {{ text }}</template></TooltipTrigger>',
])('new text shows after the browser has translated the old: %s', async (template) => {
  const { state } = await render(template, { text: 'Copy' })
  await emit('show::tooltip', 'a')
  for (const node of [...$('.tipbus-content').childNodes]) {
    node.replaceWith(Object.assign(document.createElement('font'), { textContent: 'Kopieren' }))
  }
  state.text = 'Copied'
  await wait()
  expect(tips()).toEqual([expect.stringMatching(/^(Now )?Copied$/)])
})
