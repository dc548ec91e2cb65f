import { expect, test } from 'vitest'
import {
  click,
  driver,
  expectTips,
  expectTipsToStay,
  leave,
  expectFocus,
  expectModals,
  frames,
  hover,
  mount,
  press,
  run,
  usePage,
} from '../browser/support/page.js'
import { expectModalsToStay, modal, open, opener } from './scenes.js'

usePage()

/** The modal is centred, so the error moves its header up and its footer down. */
async function openWithErrorOnBlur(props = '', footer = '') {
  const field = `<input id="field" autofocus v-model.lazy="name" @blur="error = true">
    <p v-if="error" style="height: 120px">Too short</p>`
  await mount(
    opener + modal(`centered ${props} @hide="closed = [$event.trigger, name]"`, field + footer),
    () => ({ name: '', error: false, closed: null }),
  )
  await open()
  await expectFocus('field')
  await press('a')
}

async function holdDown(selector) {
  await hover(selector)
  await driver.down()
  await frames()
}

const OWN_FOOTER =
  '<template #modal-footer="{ hide }"><button id="own" @click="hide(`own`)"><b>Own</b></button></template>'

test.each([
  ['ok', '.tipbus-bg-primary'],
  ['ok', '.tipbus-bg-primary', 'form'],
  ['cancel', '.tipbus-bg-secondary'],
  ['cancel', '.tipbus-bg-secondary', 'layer="page"'],
  ['headerclose', '.tipbus-modal-close'],
  ['own', '#own', '', OWN_FOOTER],
])('%s acts although a blur moves %s, and has the typed text', async (cause, button, ...rest) => {
  await openWithErrorOnBlur(...rest)
  await holdDown(button)
  await driver.up()
  await expectModals()
  expect(await run(() => [...state.closed])).toEqual([cause, 'a'])
})

test('a press that is dragged off a button does nothing', async () => {
  await openWithErrorOnBlur()
  await holdDown('.tipbus-bg-secondary')
  await hover('.tipbus-bg-primary')
  await driver.up()
  await expectModalsToStay('m')
})

test('OK does not act if the blur disables it', async () => {
  await openWithErrorOnBlur(':ok-disabled="error"')
  await holdDown('.tipbus-bg-primary')
  await driver.up()
  await expectModalsToStay('m')
})

test('a button whose close is vetoed has focus', async () => {
  await openWithErrorOnBlur('@ok="$event.preventDefault()"')
  await holdDown('.tipbus-bg-primary')
  await driver.up()
  await expectFocus('OK')
})

test("a footer button's tips take its focus for the pointer's", async () => {
  await openWithErrorOnBlur(
    '',
    `<template #modal-footer>
      <button id="hinted" data-tooltip="Hint">A</button>
      <button id="help" v-popover.focus="'Help'">B</button>
    </template>`,
  )
  await click('#hinted')
  await leave()
  await expectTipsToStay()
  await click('#help')
  await expectTips('Help')
})
