import { beforeEach, expect, test } from 'vitest'
import {
  click,
  emit,
  expectFocus,
  expectModals,
  expectTips,
  expectTipsToStay,
  hover,
  mount,
  press,
  run,
  usePage,
} from './browser/support/page.js'

usePage()

beforeEach(async () => {
  await run(() => {
    $('#app').attachShadow({ mode: 'open' }).innerHTML =
      '<link rel="stylesheet" href="/style.css"><div id="inner"></div>'
    return new Promise((done) => ($('#app').shadowRoot.firstChild.onload = () => done()))
  })
  await mount(
    `<button id="a" v-tooltip="'A'">First</button><button id="b" data-tooltip="B">Second</button>
     <button id="c" v-popover="'C'">Third</button>
     <button id="d" v-modal.m>Fourth</button><ModalDialog id="m" title="M" />`,
    undefined,
    { into: '#inner' },
  )
})

test('each trigger in a shadow root shows its own tip on hover', async () => {
  await hover('#a')
  await expectTips('A')
  await hover('#b')
  await expectTips('B')
})

test('each shows its own on focus', async () => {
  for (const texts of [['A'], ['B'], []]) {
    await press('Tab')
    await expectTips(...texts)
  }
})

test('commands find it by id', async () => {
  await emit('show::tooltip', 'b')
  await expectTips('B')
})

test('a press in a popover there is inside', async () => {
  await click('#c')
  await expectTips('C')
  await click('.tipbus-tip')
  await expectTipsToStay('C')
})

test('a modal there opens, and gives focus back', async () => {
  await click('#d')
  await expectFocus('m')
  await press('Escape')
  await expectModals()
  await expectFocus('d')
  expect(await run(() => log)).toContain('modal::hidden')
})
