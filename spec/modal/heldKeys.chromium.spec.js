import { expect, test } from 'vitest'
import {
  driver,
  expectFocus,
  expectModals,
  frames,
  mount,
  press,
  run,
  usePage,
} from '../browser/support/page.js'
import { expectModalsToStay, modal, opener } from './scenes.js'

usePage()

/** Every `down` after the first is a repeat. */
async function hold(key) {
  for (let times = 0; times < 5; times++) {
    await driver.page.keyboard.down(key)
    await frames()
  }
  await driver.page.keyboard.up(key)
}

const FIELD = '<input id="field" autofocus>'
const OK_FIRST = 'auto-focus-button="ok"'
const ask = () => ({
  ask: () => VueTipbus.confirmDialog('Sure?', { id: 'm', autoFocusButton: 'ok' }),
})

test.each([
  ['Enter', 'a form', opener + modal('form', FIELD)],
  ['Enter', 'a form in the page layer', opener + modal('form layer="page"', FIELD)],
  ['Enter', 'a question', '<button id="open" @click="ask">Open</button>'],
  ['Space', 'a modal with OK focused', '<i id="open" v-modal.m>Open</i>' + modal(OK_FIRST)],
  [
    'Enter',
    'an alert',
    `<button id="open" @click="$event.view.VueTipbus.alertDialog('Done', { id: 'm' })">Open</button>`,
  ],
])('a held %s opens %s, and only a new press answers it', async (key, _, template) => {
  await mount(template, ask)
  await run(() => $('#open').focus())
  await hold(key)
  await expectModalsToStay('m')
  await press(key)
  await expectModals()
})

test('a held key that answers one modal does not answer the one below', async () => {
  await mount(modal('visible form', `${FIELD}`, 'below') + modal(`${OK_FIRST} no-fade`))
  await expectFocus('field')
  await run(() => bus.emit('show::modal', 'm'))
  await expectFocus('OK')
  await hold('Enter')
  await expectModalsToStay('below')
})

test('any other key goes on repeating in the modal that it opens, as does a new Space', async () => {
  await mount(
    `<button id="open" @keydown.n.prevent="bus.emit('show::modal', 'm')" />` + modal('', FIELD),
  )
  await run(() => $('#open').focus())
  await hold('n')
  await hold('Space')
  expect(await run(() => $('#field').value)).toBe('nnnn     ')
})
