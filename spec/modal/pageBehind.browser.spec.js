// What a modal with no options is drawn over, and what stays above it.
import { describe, expect, test } from 'vitest'
import {
  addStyle,
  centreOf,
  click,
  emit,
  expectFocus,
  expectModals,
  frames,
  mount,
  press,
  run,
  set,
  until,
  usePage,
} from '../browser/support/page.js'
import { expectInFront, modal, open, opener } from './scenes.js'

usePage()

const CORNER = 'position: fixed; right: 10px; bottom: 10px; width: 120px; height: 40px'
const BAR = 'position: fixed; inset: auto 0 0; height: 40px; z-index: 2000'

async function expectCovered(selector) {
  const [x, y] = await centreOf(selector)
  await until((x, y) => document.elementFromPoint(x, y).className, x, y).toBe(
    'tipbus-modal-backdrop',
  )
}

describe('it is over', () => {
  test.each([
    ['a bar', `<div id="it" style="${BAR}">Bar</div>`],
    [
      'a bar in a form with unlucky names',
      `<form><input name="children"><input name="matches"><div id="it" style="${BAR}" /></form>`,
    ],
    ['a bar with a status in it', `<div id="it" style="${BAR}"><b role="status">3 new</b></div>`],
    [
      'a sticky header',
      '<p id="it" style="position: sticky; top: 0; width: 50px; z-index: 1100">Head</p>',
    ],
    [
      'a banner at the highest level',
      `<p id="it" style="${CORNER}; z-index: 2147483647 !important">Cookies</p>`,
    ],
    [
      'a button after a long list',
      `<div><p v-for="n in 500"><b /></p><p><b id="it" style="${CORNER}; z-index: 9999" /></p></div>`,
    ],
    [
      'a bar between two long lists',
      `<div v-for="n in 99" /><div id="it" style="${BAR}" /><div v-for="n in 99" />`,
    ],
    [
      'a later box at its own level',
      `<Teleport to="body"><p id="it" style="${CORNER}; z-index: 1050" /></Teleport>`,
    ],
  ])('%s, whose style it puts back', async (_, markup) => {
    await mount(opener + modal() + markup)
    const html = () => $('#it').outerHTML
    const before = await run(html)
    await open()
    await expectCovered('#it')
    await press('Escape')
    await expectModals()
    expect(await run(html)).toBe(before)
    await expectInFront('#it')
  })

  test('a widget in a shadow root', async () => {
    await mount(`${opener}${modal()}<div id="host" />`)
    await run(
      (html) => void ($('#host').attachShadow({ mode: 'open' }).innerHTML = html),
      `<p id="it" style="${CORNER}; z-index: 9999">Chat</p>`,
    )
    await open()
    await expectCovered('#it')
  })

  test('boxes that keep their order under it', async () => {
    await mount(
      `${opener}${modal()}<p id="a" style="${CORNER}; z-index: 3000" /><p id="b" style="${CORNER}; z-index: 2000" />`,
    )
    await open()
    const ids = (x, y) =>
      document
        .elementsFromPoint(x, y)
        .slice(0, 3)
        .map(({ id }) => id)
    expect(await run(ids, ...(await centreOf('#a')))).toEqual(['', 'a', 'b'])
  })

  test.each(['m', 'n'])('a bar until the last modal has closed, if %s closes first', async (id) => {
    await mount(`${modal()}${modal('', '', 'n')}<div id="it" style="${BAR}" />`)
    await emit('show::modal', 'm')
    await emit('show::modal', 'n')
    await emit('hide::modal', id)
    await expectModals(id === 'm' ? 'n' : 'm')
    await expectCovered('#it')
    await emit('hide::modal')
    await expectInFront('#it')
  })
})

describe('it is under', () => {
  const UNDO = '<button id="it" @click="undone = true">Undo</button>'

  describe.each([
    ['was there before', true],
    ['comes later', false],
  ])('a toast that %s', (_, on) => {
    test.each([
      [
        'with a low z-index',
        `<p v-if="on" role="status" style="${CORNER}; z-index: 10">${UNDO}</p>`,
      ],
      [
        'in a live region',
        `<div aria-live="polite"><p v-if="on" style="${CORNER}; z-index: 3000">${UNDO}</p></div>`,
      ],
      [
        'with its button beside its text',
        `<p v-show="on" style="${CORNER}"><b role="alert">Gone</b>${UNDO}</p>`,
      ],
    ])('%s, which the pointer and Tab reach', async (_, toast) => {
      await mount(`${opener}${toast}${modal('hide-header ok-only')}<div style="${BAR}" />`, () => ({
        on: false,
        undone: false,
      }))
      await set({ on })
      await open()
      await set({ on: true })
      await expectInFront('#it')
      await press('Tab')
      await press('Tab')
      await expectFocus('it')
      await click('#it')
      await until(() => state.undone).toBe(true)
      await expectModals('m')
    })
  })

  test('an overlay that opens later, though the page has a higher one', async () => {
    await mount(
      `${opener}${modal()}<div style="${BAR}; z-index: 99999" /><p v-if="on" id="it" style="${CORNER}; z-index: 2001" />`,
      () => ({ on: false }),
    )
    await open()
    await set({ on: true })
    await frames()
    await expectInFront('#it')
  })

  test('a bar that is above --tipbus-modal-z-index', async () => {
    await addStyle(':root { --tipbus-modal-z-index: 1500 }')
    await mount(`${opener}${modal()}<div id="it" style="${BAR}" />`)
    await open()
    await expectInFront('#it')
  })

  test('a palette that may keep focus', async () => {
    await mount(
      `${opener}${modal('ignore-enforce-focus-selector="#it"')}<p style="${BAR}"><input id="it"></p>`,
    )
    await open()
    await click('#it')
    await expectFocus('it')
  })
})

test('a z-index that the page sets meanwhile is left as it is', async () => {
  await mount(`${opener}${modal()}<div id="it" style="${BAR}" />`)
  await open()
  await run(() => void ($('#it').style.zIndex = 3000))
  await frames()
  await expectCovered('#it')
  await press('Escape')
  await until(() => $('#it').style.zIndex).toBe('3000')
})
