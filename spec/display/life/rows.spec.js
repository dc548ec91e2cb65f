import { describe, expect, test, vi } from 'vitest'
import { testBoth, testWith } from '../../entries.js'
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

useJsdom()

const people = () => [
  { id: 1, name: 'Ann' },
  { id: 2, name: 'Bob' },
]
const FORM = '<input id="field"><button id="done" @click="close" />'

/** Lists keyed by index, so that an element comes to show another row. */
const LISTS = {
  'one trigger for the list': (Trigger, props = '') => `
    <${Trigger} ref="trigger" selector="button" :get-item="(cell) => rows[cell.dataset.index]" ${props}>
      <button v-for="(row, index) in rows" :id="'row' + index" :data-index="index" />
      <template #content="{ item, close }">{{ item.name }}${FORM}</template>
    </${Trigger}>`,
  'a trigger for each row': (Trigger, props = '') => `
    <${Trigger} v-for="(row, index) in rows" ref="trigger" :get-item="() => row" ${props}>
      <button :id="'row' + index" />
      <template #content="{ close }">{{ row.name }}${FORM}</template>
    </${Trigger}>`,
}

function type(text) {
  $('#field').focus()
  $('#field').value = text
  $('#field').dispatchEvent(new Event('input', { bubbles: true }))
  return wait()
}

describe.each(Object.entries(LISTS))('%s', (_, list) => {
  async function open(selector = '#row1', props) {
    const app = await render(list('PopoverTrigger', props), { rows: people() })
    await click(selector)
    return app
  }

  const CHANGES = [
    ['shows another row', (state) => state.rows.reverse()],
    ['is removed', (state) => state.rows.pop()],
  ]

  test('an item with the same key updates the tip in place', async () => {
    const { state } = await open()
    await type('x')
    state.rows = [people()[0], { id: 2, name: 'Robert' }]
    await wait()
    expect([tips(), $('#field').value]).toEqual([['Robert'], 'x'])
    expect(notices()).toEqual(['popover::show', 'popover::shown'])
  })

  test.each(CHANGES)('a popover closes when its element %s', async (_, change) => {
    const { state } = await open()
    change(state)
    await wait()
    expect(tips()).toEqual([])
  })

  test('focus goes back to the element when a popover deletes its own row', async () => {
    const { state } = await open('#row0')
    $('#done').focus()
    state.rows.shift()
    await wait()
    expect([tips(), document.activeElement.id]).toEqual([[], 'row0'])
  })

  describe.each(CHANGES)('when its element %s, a popover that is typed in', (_, change) => {
    async function detach() {
      const app = await open()
      await type('x')
      change(app.state)
      await wait(1000)
      return app
    }

    test('stays on its own item, and lets go of the element', async () => {
      await detach()
      expect([tips(), $('#field').value, document.activeElement.id]).toEqual([
        ['Bob'],
        'x',
        'field',
      ])
      expect($('[aria-controls],[aria-expanded=true]')).toBe(null)
    })

    test('stays when another opens', async () => {
      await detach()
      $('#row0').click()
      await wait()
      expect([tips().length, tips()[0]]).toEqual([2, 'Bob'])
    })

    test.each([
      ['Escape', () => press('Escape')],
      ['an outside press', () => click('body')],
      ["the slot's close", () => click('#done')],
      ['hide::all', () => emit('hide::all')],
    ])('closes for %s', async (_, close) => {
      await detach()
      await close()
      expect(tips()).toEqual([])
    })
  })

  testWith('rows')('a hovered tooltip opens afresh for the new row', async () => {
    const { state } = await render(list('TooltipTrigger'), { rows: people() })
    await hover('#row0')
    await wait(500)
    const before = $('.tipbus-tip')
    state.rows.reverse()
    await wait()
    expect([tips(), before.isConnected]).toEqual([['Bob'], false])
  })

  test('getItemKey says what the same row is', async () => {
    const { state } = await open('#row1', ':get-item-key="(row) => row.name"')
    state.rows[1] = { id: 9, name: 'Bob' }
    await wait()
    expect(tips()).toEqual(['Bob'])
    state.rows[1] = { id: 9, name: 'Cy' }
    await wait()
    expect(tips()).toEqual([])
  })
})

describe('getItem', () => {
  const card = (props) => `<TooltipTrigger v-if="on" ref="trigger" selector="i" ${props}>
    <p id="row" data-name="Ann"><i id="a" /></p>
    <template #content="{ item }">{{ item.name }}<input id="field"></template></TooltipTrigger>`
  const show = async (getItem, props = '') => {
    const app = await render(card(`:get-item="getItem" ${props}`), { getItem, on: true })
    await hover('#a')
    await wait(500)
    return app
  }
  const fromRow = (cell) => ({ id: cell.parentNode.dataset.name, ...cell.parentNode.dataset })

  test('does not run for a closed trigger, or for a pointer that only passes', async () => {
    const getItem = vi.fn(fromRow)
    await render(card(':get-item="getItem"'), { getItem, on: true })
    await hover('#a')
    await hover('body')
    await wait(1000)
    expect(getItem).not.toHaveBeenCalled()
  })

  testWith('rows').each([null, undefined])(
    '%s means no tip, whatever else there is to show',
    async (item) => {
      await show(() => item, 'loading-content="…" :load-data="() => { throw Error() }"')
      expect([tips(), notices()]).toEqual([[], []])
    },
  )

  testWith('rows')('one that throws is reported, and shows nothing', async () => {
    await show(() => JSON.parse('{'))
    expect([tips(), takeProblems()]).toEqual([[], [expect.stringContaining('SyntaxError')]])
  })

  testWith('rows')('is asked again when a grid changes the row around the target', async () => {
    await show(fromRow)
    $('#row').dataset.name = 'Bob'
    await wait()
    expect(tips()).toEqual(['Bob'])
  })

  test('a key that is new at every call closes nothing, and gets a warning', async () => {
    await show((cell) => ({ ...cell.parentNode.dataset }))
    $('#row').className = 'selected'
    await wait()
    expect([tips(), notices().length]).toEqual([['Ann'], 2])
    expect(takeProblems()).toEqual([expect.stringContaining('getItemKey')])
  })

  test.each([
    ['close()', ({ wrapper }) => wrapper.vm.$refs.trigger.close()],
    ['unmounting the trigger', ({ state }) => (state.on = false)],
  ])('a hover card that is typed in stays after its row has gone, until %s', async (_, close) => {
    const app = await show(fromRow)
    await type('x')
    $('#a').remove()
    await hover('body')
    $('#field').blur()
    await wait(1000)
    expect(tips()).toEqual(['Ann'])
    close(app)
    await wait()
    expect(tips()).toEqual([])
  })
})

describe('a selector with no getItem', () => {
  const table = (cell, card, props = '') => `<TooltipTrigger selector="i" ${props}><ul>
    <li v-for="row in rows" :data-row-id="row.id">${cell}</li></ul>
    <template #content="{ target, close }">${card}<input id="field"></template></TooltipTrigger>`
  const NAME = '<i :data-id="row.id">{{ row.name }}</i>'

  testBoth('a tip follows its element until it is typed in', async () => {
    const { state } = await render(table(NAME, '{{ target.textContent }}'), { rows: people() })
    await emit('show::tooltip', { target: $('i') })
    state.rows.reverse()
    await wait()
    expect(tips()).toEqual(['Bob'])
  })

  describe.each([
    ['is sorted', (rows) => rows.reverse()],
    ['is emptied', (rows) => rows.splice(0)],
  ])('when the list %s', (_, change) => {
    testBoth.each([
      ['target.dataset.id', NAME, '1'],
      ["target.closest('li').dataset.rowId", '<i>Edit</i>', '1'],
      ['target.textContent', NAME, 'Ann'],
    ])('a draft stays, and is saved for its own row by %s', async (read, cell, own) => {
      const save = vi.fn()
      const card = `<button id="save" @click="save(${read}); close()" />`
      const { state } = await render(table(cell, card), { rows: people(), save })
      await emit('show::tooltip', { target: $('i') })
      await type('x')
      change(state.rows)
      await wait(1000)
      expect([$('#field').value, $('[aria-describedby]')]).toEqual(['x', null])
      await click('#save')
      expect([save.mock.calls, tips()]).toEqual([[[own]], []])
    })
  })

  testBoth('a card that edits its own row stays with its element', async () => {
    const { state } = await render(table(NAME, '{{ target.textContent }}'), { rows: people() })
    await emit('show::tooltip', { target: $('i') })
    await type('Anne')
    state.rows[0].name = 'Anne'
    await wait()
    expect([tips(), $('[aria-describedby]')]).toEqual([['Anne'], $('i')])
  })

  testWith('rows')("loadData runs again for the element's new row", async () => {
    const load = vi.fn(async ({ target }) => `Orders of ${target.dataset.id}`)
    const { state } = await render(
      `<TooltipTrigger selector="i" :load-data="load">{{ tick }}<p v-for="row in rows">${NAME}</p>
      <template #content="{ target, data }">{{ target.textContent }}: {{ data }}</template></TooltipTrigger>`,
      { rows: people(), tick: 0, load },
    )
    await emit('show::tooltip', { target: $('i') })
    state.tick++
    await wait()
    expect([tips(), load.mock.calls.length]).toEqual([['Ann: Orders of 1'], 1])
    state.rows.reverse()
    await wait()
    expect(tips()).toEqual(['Bob: Orders of 2'])
    expect(load.mock.calls[0][0].signal.aborted).toBe(true)
  })
})

describe('loadData', () => {
  const slowSource = () =>
    vi.fn(
      ({ item, signal }) =>
        new Promise((resolve, reject) => {
          setTimeout(resolve, 400, `${item.name}'s orders`)
          signal.addEventListener('abort', () => reject(signal.reason))
        }),
    )

  async function hoverAnn(load, props = '') {
    const app = await render(
      `<TooltipTrigger selector="i" :get-item="(cell) => rows[cell.dataset.index]" :load-data="(context) => load(context)" ${props}>
      <i v-for="(row, index) in rows" :data-index="index">{{ row.name }}</i>
      <template #content="{ item, data }"><b>{{ item.name }}: {{ data.toString() }}</b></template></TooltipTrigger>`,
      { rows: people(), load },
    )
    await hover('i')
    await wait(500)
    return app
  }

  testWith('rows')(
    'runs once for each opening, and slots render when it has resolved',
    async () => {
      const load = slowSource()
      const { state } = await hoverAnn(load, 'loading-content="…"')
      expect([tips(), load.mock.calls[0][0].target]).toEqual([['…'], $('i')])
      await wait(400)
      state.rows[0] = { id: 1, name: 'Anne' }
      await wait()
      expect([tips(), load.mock.calls.length]).toEqual([["Anne: Ann's orders"], 1])
      expect(notices()).toEqual(['tooltip::show', 'tooltip::shown'])
      await emit('hide::all')
      await emit('show::tooltip', { target: $('i') })
      expect(load).toHaveBeenCalledTimes(2)
    },
  )

  test('waits for a row, and does not run for an element that goes without one', async () => {
    const load = slowSource()
    await render(
      `<TooltipTrigger selector="i" :get-item="() => null" :load-data="load"><i /></TooltipTrigger>`,
      { load },
    )
    await hover('i')
    await wait(500)
    $('i').remove()
    await wait()
    expect([tips(), load.mock.calls]).toEqual([[], []])
  })

  testWith('rows')('with prefetch, runs during the delay', async () => {
    await hoverAnn(slowSource(), 'prefetch')
    expect(tips()).toEqual(["Ann: Ann's orders"])
  })

  testWith('rows')('is aborted, without a report, when the tip is given up', async () => {
    const load = slowSource()
    await hoverAnn(load)
    await hover('body')
    await wait(1000)
    expect([tips(), load.mock.calls[0][0].signal.aborted]).toEqual([[], true])
  })

  testWith('rows').each(['', 'loading-content="…"'])(
    "never puts one row's data under another's name: %s",
    async (props) => {
      const load = slowSource()
      const { state } = await hoverAnn(load, props)
      state.rows.reverse()
      await wait(400)
      expect(tips().join()).not.toContain('Ann')
      await wait(500)
      expect([tips(), load.mock.calls[0][0].signal.aborted]).toEqual([["Bob: Bob's orders"], true])
    },
  )

  testWith('rows').each([
    ['rejects', () => Promise.reject(Error('Offline'))],
    [
      'throws',
      () => {
        throw Error('Offline')
      },
    ],
  ])('one that %s is reported once, and closes the tip', async (_, load) => {
    await hoverAnn(load, 'loading-content="…"')
    expect([tips(), takeProblems()]).toEqual([[], ['Error: Offline']])
  })
})

test.each([
  ['as it opens', true],
  ['later', false],
])('a slot that throws %s reaches the error handlers of its component, once', async (_, broken) => {
  const errorCaptured = vi.fn(() => false)
  const { state } = await render(
    `<TooltipTrigger id="a"><template #content><b>{{ broken ? missing.name : 'A' }}</b></template></TooltipTrigger>`,
    { broken, missing: null },
    { errorCaptured },
  )
  await emit('show::tooltip', 'a')
  state.broken = true
  await wait()
  expect([tips(), errorCaptured.mock.calls.map(([error]) => error.name)]).toEqual([
    [],
    ['TypeError'],
  ])
})
