// Nothing that the user has typed is lost by a tip that closes unasked.
import { expect, test } from 'vitest'
import {
  boxOf,
  click,
  clickAt,
  expectFocus,
  expectModals,
  expectTips,
  expectTipsToStay,
  hover,
  leave,
  mount,
  press,
  run,
  set,
  until,
  usePage,
  VIEWPORT,
} from '../../browser/support/page.js'
import { popover } from './scenes.js'

usePage()

const FORM = 'Form<input id="field">'
const TALL = '<div style="height: 3000px"></div>'

async function typeIn(template, open = click, setup) {
  await mount(template, setup)
  await open('#a')
  await until(() => !!$('[data-side] #field')).toBe(true)
  await click('#field')
  await press('x')
}

async function expectTheDraft(...tips) {
  await expectTipsToStay(...tips)
  expect(await run(() => $('#field').value)).toBe('x')
}

test('a popover with focus stays on screen when its trigger scrolls away, until the user goes on', async () => {
  await typeIn(popover(FORM) + TALL + '<input id="next">')
  await run(() => scrollTo(0, 900))
  await expectTheDraft('Form')
  const { top, bottom } = await boxOf('.tipbus-tip')
  expect([top >= 0, bottom <= VIEWPORT.height]).toEqual([true, true])
  await run(() => $('#field').blur())
  await expectTheDraft('Form')
  await run(() => $('#next').focus({ preventScroll: true }))
  await expectTips()
})

test.each(['top', 'page'])(
  "a hover card's modal in the %s layer stays open when the trigger is out of view",
  async (layer) => {
    await mount(`<TooltipTrigger><button id="a">A</button><template #content><button id="edit" v-modal.form>Edit</button>
    <ModalDialog id="form" layer="${layer}"><input id="field" autofocus></ModalDialog></template></TooltipTrigger>${TALL}`)
    await hover('#a')
    await until(() => !!$('[data-side] #edit')).toBe(true)
    await click('#edit')
    await expectFocus('field')
    await press('x')
    await run(() => scrollTo(0, 900))
    await expectTheDraft(expect.stringContaining('Edit'))
    await expectModals('form')
  },
)

test('it still goes with a trigger that is hidden', async () => {
  await typeIn(`<p v-show="on">${popover(FORM)}</p>`, click, () => ({ on: true }))
  await set({ on: false })
  await expectTips()
})

test('a hover card stays when the pointer leaves, or strays over a neighbour', async () => {
  const other = `<p id="b" v-popover.hover.bottom="'Other'" style="margin-top: 150px">B</p>`
  await typeIn(popover(FORM, 'triggers="hover"') + other, hover)
  await hover('#b')
  await expectTips('Form', 'Other')
  await leave()
  await expectTheDraft('Form')
  await clickAt(3, 550)
  await expectTips()
})

test('a popover that closes on blur stays open during a question that it asks', async () => {
  const ask = '<button id="ask" v-modal.m /><ModalDialog id="inner" />'
  await typeIn(popover(FORM + ask, 'triggers="click blur"') + '<ModalDialog id="m" />')
  await press('Tab')
  await press('Enter')
  await expectModals('m')
  await expectTipsToStay(expect.stringContaining('Form'))
  await press('Escape')
  await expectFocus('ask')
  await expectTheDraft(expect.stringContaining('Form'))
})

test("a press or an Escape in its field's own dropdown leaves it open", async () => {
  const combobox =
    'Form<input id="field" role="combobox" aria-controls="list" :aria-expanded="open" @input="open = true">'
  const list = `<Teleport to="body"><p v-if="open" id="list" style="position: fixed; top: 400px"
    @keydown.esc="open = false"><button id="option">Option</button></p></Teleport>`
  await typeIn(popover(combobox, 'triggers="click blur"') + list, click, () => ({ open: false }))
  await click('#option')
  await expectTheDraft('Form')
  await run(() => {
    $('#option').focus()
    $('#list').addEventListener('keydown', () => $('#field').focus())
  })
  await press('Escape')
  await expectTheDraft('Form')
  await press('Escape')
  await expectTips()
})

test.each(['v-if="on"', 'v-show="on"', ':disabled="!on"'])(
  'with blur, it stays and holds focus when a pressed button goes by %s',
  async (how) => {
    await mount(
      popover(`Form<button id="go" ${how} @click="on = false" />`, 'triggers="click blur"') +
        '<button id="next">Next</button>',
      () => ({ on: true }),
    )
    await click('#a')
    await expectTips('Form')
    await press('Tab')
    await press('Enter')
    await expectTipsToStay('Form')
    expect(await run(() => document.activeElement.className)).toBe('tipbus-tip')
    await press('Tab')
    await expectFocus('next')
    await expectTips()
  },
)

test('a hover card stays while its field has focus, before anything is typed', async () => {
  await mount(popover(FORM, 'triggers="hover"'))
  await hover('#a')
  await expectTips('Form')
  await click('#field')
  await leave()
  await expectTipsToStay('Form')
  await run(() => $('#field').blur())
  await expectTips()
})
