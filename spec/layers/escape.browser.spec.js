import { describe, expect, test } from 'vitest'
import { click, expectFocus, press, run, until, usePage } from '../browser/support/page.js'
import {
  BARE_DIALOG,
  expectClosed,
  expectToStayOpen,
  focus,
  heard,
  HOSTS,
  named,
  openWith,
} from './scenes.js'

usePage()

describe.each(named(HOSTS))('Escape in %s', (_, host) => {
  async function expectEscapeToClose() {
    await press('Escape')
    await expectClosed()
  }

  test('closes it from a field with text, even one that stops the event', async () => {
    await openWith(host, '<input id="field" value="text" @keydown.stop>')
    await focus('#field')
    await expectEscapeToClose()
    await expectFocus('open')
  })

  test('is kept by a wrapper that prevents it, every time', async () => {
    await openWith(
      host,
      `<div @keydown.esc.prevent="heard.push('wrapper')"><p><input id="field"></p></div><input id="other">`,
    )
    await focus('#field')
    for (let count = 0; count < 3; count++) await press('Escape')
    await expectToStayOpen()
    expect(await heard()).toEqual(['wrapper', 'wrapper', 'wrapper'])
    await focus('#other')
    await expectEscapeToClose()
  })

  test('reaches a wrapper that only listens, and then closes it', async () => {
    await openWith(
      host,
      '<div @keydown.esc="heard.push($event.defaultPrevented)"><input id="field"></div>',
    )
    await focus('#field')
    await expectEscapeToClose()
    expect(await heard()).toEqual([false])
  })

  // Safari sends the Escape that ends a composition after `compositionend`.
  test('is left to an input method, during a composition and at its end', async () => {
    await openWith(host, '<input id="field">')
    await focus('#field')
    for (const isComposing of [true, false]) {
      await run((isComposing) => {
        const key = { key: 'Escape', code: 'Escape', keyCode: 229, isComposing }
        const flags = { bubbles: true, cancelable: true, composed: true }
        $('#field').dispatchEvent(new KeyboardEvent('keydown', { ...key, ...flags }))
      }, isComposing)
      await expectToStayOpen()
    }
    await expectEscapeToClose()
  })

  test('first closes a native dialog that was opened from it', async () => {
    await openWith(
      host,
      `<button id="more" @click="$event.target.nextSibling.showModal()">More</button><dialog id="inner"><input></dialog>`,
    )
    await click('#more')
    await until(() => $('#inner').open).toBe(true)
    await press('Escape')
    await expectToStayOpen()
    expect(await run(() => $('#inner').open)).toBe(false)
    await expectEscapeToClose()
  })
})

// A bare dialog stays open, which leaves the keyboard no way out.
test.each(named(HOSTS.filter((host) => host !== BARE_DIALOG)))(
  'Escape closes %s from a closed select that prevents every Escape',
  async (_, host) => {
    await openWith(
      host,
      '<input id="field" role="combobox" aria-expanded="false" readonly @keydown.esc.prevent>',
    )
    await focus('#field')
    await press('Escape')
    await expectClosed()
  },
)
