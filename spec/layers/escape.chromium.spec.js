// Controls that use Escape in Chromium without preventing the event. Other engines differ.
import { describe, expect, test } from 'vitest'
import { addStyle, click, press, run, until, usePage } from '../browser/support/page.js'
import { expectClosed, expectToStayOpen, focus, HOSTS, named, openWith } from './scenes.js'

usePage()

const SEARCH = '<input id="field" type="search">'
const inShadowRoot = (html) =>
  `<div @vue:mounted='({ el }) => (el.attachShadow({ mode: "open" }).innerHTML = \`${html}\`)' />`

describe.each(named(HOSTS))('Escape in %s', (_, host) => {
  /** The first Escape is the control's, and makes `isInUse` false. The second closes the host. */
  async function expectControlToGoFirst(isInUse) {
    await until(isInUse).toBe(true)
    await press('Escape')
    await expectToStayOpen()
    expect(await run(isInUse)).toBe(false)
    await press('Escape')
    await expectClosed()
  }

  test.each([
    ['a search field', SEARCH],
    ['a search field in a shadow root', inShadowRoot(SEARCH)],
  ])('first clears %s', async (_, content) => {
    await openWith(host, content)
    await focus('#field')
    await press('x')
    await expectControlToGoFirst(() => !!$('#field').value)
  })

  test('closes it from a search field that cannot be cleared', async () => {
    await openWith(host, '<input id="field" type="search" value="text" readonly>')
    await focus('#field')
    await press('Escape')
    await expectClosed()
  })

  test('first closes the list of a customizable select', async () => {
    await addStyle('select, ::picker(select) { appearance: base-select }')
    await openWith(host, '<select id="field"><option>One</option><option>Two</option></select>')
    await click('#field')
    await expectControlToGoFirst(() => $('#field').matches(':open'))
  })

  test('first closes a native popover', async () => {
    await openWith(
      host,
      '<button id="more" popovertarget="inner">More</button><p id="inner" popover>In</p>',
    )
    await click('#more')
    await expectControlToGoFirst(() => $('#inner').matches(':popover-open'))
  })
})
