// Code as a holder, ids, and requests whose content loads.
import { describe, expect, test, vi } from 'vitest'
import { $, click, emit, hover, notices, render, tips, useJsdom, wait } from '../../support'
import { testWith } from '../../entries.js'

useJsdom()

const rect = { x: 9, y: 9 }
const SHOWING = ['tooltip::show', 'tooltip::shown']
const HIDING = ['tooltip::hide', 'tooltip::hidden']
const after = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value))

const HELD = [
  [
    'a persistent request',
    '<input v-if="on" id="a" data-tooltip="Hint" :style="style">',
    () => emit('show::tooltip', { target: 'a', content: 'Required', persistent: true }),
  ],
  ...['triggers="manual"', 'persistent'].map((props) => [
    `a show prop with ${props}`,
    `<input v-if="on" id="a" :style="style"><TooltipTrigger target="a" ${props} :show="show">Required</TooltipTrigger>`,
    (state) => ((state.show = true), wait()),
  ]),
]

describe.each(HELD)('%s', (_, template, show) => {
  async function open(style = '') {
    const { state } = await render(template, { on: true, show: false, style })
    await show(state)
    return state
  }

  test('is neither closed nor changed by hover and focus', async () => {
    await open()
    for (const act of [
      () => hover('#a'),
      () => $('#a').focus(),
      () => hover('body'),
      () => $('#a').blur(),
    ]) {
      await act()
      await wait(1000)
      expect(tips()).toEqual(['Required'])
    }
    expect(notices()).toEqual(SHOWING)
  })

  test('waits for its target, at first and each time that it is out of view', async () => {
    const state = await open('display: none')
    for (const style of ['', 'display: none', '']) {
      state.style = style
      await wait(1000)
      expect(tips()).toEqual(style ? [] : ['Required'])
    }
    expect(notices()).toEqual([...SHOWING, ...HIDING, ...SHOWING])
  })

  test.each([
    ['a hide', () => emit('hide::tooltip', { target: 'a' })],
    ['hide::all', () => emit('hide::all')],
    [
      "its target's removal",
      async () => {
        const [target, parent] = [$('#a'), $('#a').parentNode]
        target.remove()
        await wait()
        parent.prepend(target)
      },
    ],
  ])('no longer waits after %s', async (_, end) => {
    const state = await open()
    state.style = 'display: none'
    await wait()
    await end()
    state.style = ''
    await wait(1000)
    expect([tips(), vi.getTimerCount()]).toEqual([[], 0])
  })
})

testWith('control', 'popovers').each([
  ['stays on', ':show="true" @update:show="show = $event"', ['A']],
  ['is a model', 'v-model:show="show"', []],
  ['is a model of a manual tip', 'v-model:show="show" triggers="manual"', []],
])('a show prop that %s is told when the target is out of view', async (_, props, afterwards) => {
  const { state } = await render(`<TooltipTrigger ${props} content="A" :style="style" />`, {
    show: true,
    style: '',
  })
  state.style = 'display: none'
  await wait()
  expect([tips(), state.show]).toEqual([[], false])
  state.style = ''
  await wait()
  expect(tips()).toEqual(afterwards)
})

test('a tip that is not persistent does not come back', async () => {
  const { state } = await render('<i id="a" data-tooltip="A" :style="style" />', { style: '' })
  await emit('show::tooltip', 'a')
  for (state.style of ['display: none', '']) await wait()
  expect(tips()).toEqual([])
})

test("a tip that comes back leaves the user's open", async () => {
  const { state } = await render('<i id="a" :style="style" /><i id="b" data-tooltip="B" />', {
    style: '',
  })
  await emit('show::tooltip', { target: 'a', content: 'A', persistent: true })
  state.style = 'display: none'
  await hover('#b')
  await wait(500)
  state.style = ''
  await wait()
  expect(tips()).toEqual(['B', 'A'])
})

testWith('popovers')(
  'a click on its trigger closes a persistent popover that code opened',
  async () => {
    await render(`<button id="a" v-popover.persistent="'A'" />`)
    await emit('show::popover', 'a')
    await click('#a')
    expect(tips()).toEqual([])
  },
)

test.each([
  ['focus', 'v-tooltip.focus', () => $('#a').focus()],
  ['hover', 'v-tooltip.d0', () => hover('#a')],
])('a tip whose content was empty is back while %s holds it', async (_, directive, hold) => {
  const { state } = await render(`<input id="a" ${directive}="text">`, { text: 'A' })
  await hold()
  for (const text of ['A', '', 'B']) {
    state.text = text
    await wait()
    expect(tips().join()).toBe(text)
  }
  expect(notices()).toEqual([...SHOWING, ...HIDING, ...SHOWING])
})

describe('an id is one tip', () => {
  const STEPS =
    '<button id="a" /><button id="b" data-tooltip="Hint" /><i id="hidden" style="display: none" />'
  const step = (request, kind = 'tooltip') =>
    emit(`show::${kind}`, { id: 'tour', persistent: true, ...request })

  testWith('popovers').each([
    ['another target', { target: 'b' }],
    ['a rect', { rect }],
    ['the other kind', { target: 'b' }, 'popover'],
  ])('a show moves it to %s', async (_, place, kind) => {
    await render(STEPS)
    await step({ target: 'a', content: '1' })
    await step({ ...place, content: '2' }, kind)
    expect([tips(), $('.tipbus-tip').id, $('#a').hasAttribute('aria-describedby')]).toEqual([
      ['2'],
      'tour',
      false,
    ])
    await emit(`hide::${kind ?? 'tooltip'}`, 'tour')
    expect(tips()).toEqual([])
  })

  test('it leaves its old target while it waits for the new one, and waits for that alone', async () => {
    await render(STEPS)
    await step({ target: 'a', content: '1' })
    await step({ target: 'hidden', content: '2' })
    expect(tips()).toEqual([])
    await step({ target: 'a', content: '3' })
    $('#hidden').style.display = ''
    await wait()
    expect(tips()).toEqual(['3'])
  })

  test('a show with no content keeps what it has', async () => {
    await render(STEPS)
    await step({ rect, content: '1', variant: 'info' })
    await emit('show::tooltip', { id: 'tour', target: 'a' })
    await emit('show::tooltip', 'tour')
    expect([tips(), $('#tour').dataset.variant, $('#a').getAttribute('aria-describedby')]).toEqual([
      ['1'],
      'info',
      'tour',
    ])
  })

  test('a show with the id and content refills it', async () => {
    await render(STEPS)
    await step({ target: 'a', content: '1' })
    await step({ content: '2' })
    expect([$('#tour').textContent, notices()]).toEqual(['2', SHOWING])
  })

  test('two triggers that give the same id take turns', async () => {
    await render(
      `<i v-for="id in 'ab'" :id="id" v-tooltip.persistent="{ id: 'one', content: id }" />`,
    )
    for (const target of 'ab') await emit('show::tooltip', { target })
    expect(tips()).toEqual(['b'])
  })
})

describe("each request's content function runs", () => {
  testWith('richContent').each([
    ['a rect', { rect }],
    ['a target', { target: 'a' }],
  ])('two closures with one text, at %s', async (_, place) => {
    const load = (id) => () => after(100, `User ${id}`)
    await render('<i id="a" />')
    for (const id of [1, 2]) {
      await emit('show::tooltip', { ...place, content: load(id) })
      await wait(100)
      expect(tips()).toEqual([`User ${id}`])
    }
  })

  testWith('richContent')('one function twice, but not for a move', async () => {
    let calls = 0
    const content = async () => ++calls
    await render('')
    await emit('show::tooltip', { rect, content })
    await emit('show::tooltip', { rect, content })
    await emit('show::tooltip', { rect: { x: 20, y: 20 } })
    expect(tips()).toEqual(['2'])
  })
})

describe('a content function that changes what its trigger shows', () => {
  async function show(steps) {
    const load = vi.fn(async () => {
      const { name } = state
      for (state.status of steps.slice(0, -1)) await after(100)
      state.status = steps.at(-1)
      return `About ${name}`
    })
    const { state } = await render('<b id="a" v-tooltip="() => load()">{{ status || name }}</b>', {
      load,
      name: 'Ann',
      status: '',
    })
    await emit('show::tooltip', 'a')
    return { state, load }
  }

  testWith('richContent').each([
    [['Loading', '']],
    [['', 'Loading', 'Parsing', '']],
    [['Seen', 'Seen']],
  ])('runs once: %j', async (steps) => {
    const { load } = await show(steps)
    await wait(2500)
    expect([tips(), load.mock.calls.length]).toEqual([['About Ann'], 1])
  })

  testWith('richContent')('never shows the answer for a row that has gone meanwhile', async () => {
    const { state, load } = await show(['Loading', ''])
    state.name = 'Bob'
    await wait(150)
    expect([tips(), notices()]).toEqual([[], []])
    await wait(2500)
    expect([tips(), load.mock.calls.length]).toEqual([['About Bob'], 2])
  })
})

testWith('control').each(['show', 'disabled'])(
  'the %s model is not told what it has just said',
  async (model) => {
    const told = vi.fn()
    const { state } = await render(
      `<TooltipTrigger content="A" :${model}="on" @update:${model}="told" />`,
      { on: false, told },
    )
    for (state.on of [true, false]) await wait()
    expect([notices().length > 1, told.mock.calls]).toEqual([true, []])
  },
)
