import { describe, expect, test } from 'vitest'
import {
  click,
  clickAt,
  driver,
  emit,
  expectFocus,
  expectModals,
  hover,
  leave,
  mount,
  press,
  run,
  until,
  usePage,
} from '../browser/support/page.js'
import { expectModalsToStay, isLocked, modal, open, opener } from './scenes.js'

usePage()

describe('closing', () => {
  test.each([
    ['ok', () => click('.tipbus-bg-primary')],
    ['cancel', () => click('.tipbus-bg-secondary')],
    ['headerclose', () => click('.tipbus-modal-close')],
    ['esc', () => press('Escape')],
    ['backdrop', () => clickAt(5, 500)],
    ['event', () => emit('hide::all')],
    [null, () => run(() => $('dialog').close())],
  ])('reports %s, and puts v-model, the page and focus back', async (cause, close) => {
    await mount(opener + modal('v-model="on" @hide="cause = $event.trigger"'), () => ({
      on: false,
      cause: 0,
    }))
    await open()
    expect(await run(() => state.on)).toBe(true)
    expect(await run(isLocked)).toBe(true)
    await close()
    await until(() => log).toContain('modal::hidden')
    await expectFocus('open')
    expect(await run(() => [state.on, state.cause, $('dialog').open])).toEqual([
      false,
      cause,
      false,
    ])
    expect(await run(isLocked)).toBe(false)
  })

  test.each(['no-close-on-esc', '@hide="$event.preventDefault()"'])(
    'with %s it stays open after five Escapes, also stopped ones',
    async (props) => {
      await mount(opener + modal(`layer="top" ${props}`, '<input id="field" @keydown.stop>'))
      await open()
      for (let count = 0; count < 5; count++) await press('Escape')
      await expectModalsToStay('m')
      await click('#field')
      for (let count = 0; count < 5; count++) {
        await press('Escape')
        await expectModals('m')
      }
      await expectModalsToStay('m')
      await expectFocus('field')
      expect(await run(() => $('dialog').matches(':modal'))).toBe(true)
    },
  )

  test('close requests that cannot be refused leave open a modal that opened on the same click', async () => {
    await mount(
      `<button id="open" @click="bus.emit('show::modal', 'm'), bus.emit('show::modal', 'n')">Open</button>` +
        modal('layer="top"') +
        modal('layer="top" no-close-on-esc', '<input autofocus @keydown.stop>', 'n'),
    )
    await open()
    for (let count = 0; count < 5; count++) await press('Escape')
    await expectModalsToStay('m', 'n')
  })

  test('a veto holds against <form method="dialog">', async () => {
    await mount(
      opener +
        modal(
          '@hide="$event.preventDefault()"',
          '<form method="dialog"><button id="go">Go</button></form>',
        ),
    )
    await open()
    await click('#go')
    await until(() => log).toContain('modal::hide')
    await expectModalsToStay('m')
  })

  test('stays when a drag starts or ends on the backdrop', async () => {
    await mount(opener + modal())
    await open()
    for (const [from, to] of [
      [() => hover('.tipbus-modal-body'), leave],
      [leave, () => hover('.tipbus-modal-body')],
    ]) {
      await from()
      await driver.down()
      await to()
      await driver.up()
      await expectModalsToStay('m')
      await run(() => getSelection().removeAllRanges())
    }
  })

  test('stays for a cancelled file picker, an Escape that ends composition, and one that a widget used', async () => {
    await mount(opener + modal('', '<input type="file"><input id="field" @keydown.esc.prevent>'))
    await open()
    await run(() => {
      $('[type=file]').dispatchEvent(new Event('cancel', { bubbles: true }))
      $('dialog').dispatchEvent(
        new KeyboardEvent('keydown', {
          key: 'Escape',
          isComposing: true,
          bubbles: true,
          cancelable: true,
        }),
      )
    })
    await click('#field')
    await press('Escape')
    await expectModalsToStay('m')
  })

  test('while OK waits, the user cannot dismiss it; a rejection leaves it open, with focus', async () => {
    await mount(opener + modal('@ok="save"'), () => ({
      save: (event) => event.waitUntil(new Promise((_, reject) => (window.reject = reject))),
    }))
    await open()
    await run(() => $('.tipbus-bg-primary').focus())
    await press('Enter')
    await until(() => $('.tipbus-bg-primary').disabled).toBe(true)
    await press('Escape')
    await clickAt(5, 500)
    await expectModalsToStay('m')
    await run(() => window.reject())
    await until(() => $('.tipbus-bg-primary').disabled).toBe(false)
    await until(() => $('dialog').contains(document.activeElement)).toBe(true)
    await press('Escape')
    await expectModals()
  })
})
