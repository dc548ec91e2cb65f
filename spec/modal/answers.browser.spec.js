// What closes a modal, with which cause, and what keeps it open.
import { describe, expect, test } from 'vitest'
import {
  click,
  expectFocus,
  expectModals,
  frames,
  mount,
  press,
  run,
  set,
  usePage,
} from '../browser/support/page.js'
import { expectModalsToStay, modal } from './scenes.js'

usePage()

async function heard() {
  await frames()
  return run(() => state.heard.splice(0))
}

describe.each(['top', 'page'])('in the %s layer', (layer) => {
  /** The modal vetoes every close, and so can be tried again. */
  function start(props, body) {
    const listeners = `@ok="heard.push('ok')" @cancel="heard.push('cancel')"
      @hide="heard.push('hide ' + $event.trigger); veto && $event.preventDefault()"`
    return mount(
      modal(`visible no-fade layer="${layer}" v-bind="more" ${listeners} ${props}`, body),
      () => ({ heard: [], veto: true, more: {} }),
    )
  }

  test("HTML's Cancel buttons cancel a form without validation, unless it is busy", async () => {
    await start(
      'form',
      `<input id="field" required autofocus>
      <button id="cancel" value="cancel" formmethod="dialog"><b>Cancel</b></button>
      <input id="close" type="submit" value="close" formmethod="dialog" @click.stop>
      <button id="skip" formmethod="dialog" formnovalidate>Skip</button>
      <button id="kept" value="cancel" formmethod="dialog" @click.prevent>Kept</button>
      <button id="save" value="save" formmethod="dialog">Save</button>`,
    )
    for (const id of ['#cancel', '#close', '#skip']) {
      await click(id)
      expect(await heard()).toEqual(['cancel', 'hide cancel'])
    }
    await click('#kept')
    await set({ more: { busy: true } })
    for (const id of ['#cancel', '#skip']) await click(id)
    await set({ more: {} })
    await click('#save')
    expect(await heard()).toEqual([])
    await expectFocus('field')
    await press('x')
    await run(() => $('#save').click())
    expect(await heard()).toEqual(['ok', 'hide ok'])
  })

  test.each(['', 'form'])(
    "the author's own dialog form in a modal %s gives the cause",
    async (props) => {
      await start(
        props,
        `<form method="dialog"><button id="ok" value="ok">OK</button>
        <button id="later" value="later">Later</button><button id="bare">Bare</button></form>
      <form method="dialog" @submit.prevent><button id="kept" value="ok">Kept</button></form>`,
      )
      for (const id of ['#ok', '#later', '#bare', '#kept']) await click(id)
      expect(await heard()).toEqual(['ok', 'hide ok', 'hide later', 'hide null'])
      await set({ more: { okDisabled: true } })
      for (const id of ['#ok', '#later']) await click(id)
      await set({ more: { busy: true } })
      await click('#later')
      expect(await heard()).toEqual(['hide later'])
      await expectModalsToStay('m')
      await set({ more: {}, veto: false })
      await click('#ok')
      await expectModals()
      expect(await run(() => $('#m').returnValue)).toBe('ok')
    },
  )

  test('a change of form keeps the text and focus, and takes effect', async () => {
    await start('', '<input id="field" autofocus>')
    await expectFocus('field')
    for (const form of [true, false, true]) {
      await press('a')
      await set({ more: { form, hideFooter: !form } })
      await expectFocus('field')
      await press('Enter')
      expect(await heard()).toEqual(form ? ['ok', 'hide ok'] : [])
      expect(await run(() => !!$('#m form .tipbus-modal-footer'))).toBe(form)
    }
    expect(await run(() => $('#field').value)).toBe('aaa')
  })

  test('Escape closes it from a closed picker that prevents every key', async () => {
    await start(
      '',
      `<input id="picker" role="combobox" aria-expanded="false" inputmode="none" autofocus @keydown.prevent>
      <input id="search" role="combobox" aria-expanded="false" @keydown.esc.prevent>`,
    )
    await expectFocus('picker')
    await press('Escape')
    expect(await heard()).toEqual(['hide esc'])
    await click('#search')
    await press('Escape')
    expect(await heard()).toEqual([])
  })
})
