// The platform's own markup and methods, used on a modal.
import { describe, expect, test } from 'vitest'
import {
  boxOf,
  click,
  clickAt,
  emit,
  expectModals,
  mount,
  outlast,
  press,
  run,
  until,
  usePage,
} from '../browser/support/page.js'
import { expectModalsToStay, modal, open, opener } from './scenes.js'

usePage()

async function openWith(props, body) {
  await mount(opener + modal(`${props} @hide="cause = $event.trigger"`, body), () => ({ cause: 0 }))
  await open()
}

async function expectClosedBy(cause) {
  await expectModals()
  expect(await run(() => state.cause)).toBe(cause)
}

const POPOVER = '<button id="more" popovertarget="note">More</button><p id="note" popover>Note</p>'

async function escapeFromPopover() {
  await click('#more')
  await until(() => $('#note').matches(':popover-open')).toBe(true)
  await press('Escape')
  await until(() => $('#note').matches(':popover-open')).toBe(false)
  await expectModalsToStay('m')
}

/** Stands in for `requestClose()` where that is missing, and for a phone's back gesture. */
const requestClose = () =>
  run(() => {
    if ($('#m').requestClose) $('#m').requestClose()
    else $('#m').dispatchEvent(new Event('cancel', { cancelable: true }))
  })

describe.each(['layer="top"', ''])('with "%s"', (layer) => {
  test('a close request works after an Escape that closed a popover', async () => {
    await openWith(layer, POPOVER)
    await escapeFromPopover()
    await requestClose()
    await expectClosedBy('esc')
  })

  test('a close request works after an Escape that ended a composition', async () => {
    await openWith(layer, '<input id="field">')
    await run(() => {
      const init = { key: 'Escape', isComposing: true, bubbles: true }
      $('#field').dispatchEvent(new KeyboardEvent('keydown', init))
    })
    await outlast(50)
    await requestClose()
    await expectClosedBy('esc')
  })

  test("Escape for a popover in a web component's shadow root leaves the modal open", async () => {
    await openWith(layer, '<div id="host" />')
    await run((html) => void ($('#host').attachShadow({ mode: 'open' }).innerHTML = html), POPOVER)
    await escapeFromPopover()
    await press('Escape')
    await expectClosedBy('esc')
  })
})

test('Enter is OK in a form with a field named elements', async () => {
  await openWith('form', '<input name="elements" autofocus>')
  await press('Enter')
  await expectClosedBy('ok')
})

test.each([
  ['cancel', () => click('#leave')],
  ['ok', () => press('Enter')],
])("with plain HTML's Cancel button in the footer, a form reports %s", async (cause, close) => {
  await openWith(
    'form',
    `<input autofocus><template #modal-footer>
      <button id="leave" type="submit" formmethod="dialog" formnovalidate>Leave</button>
      <button type="submit">Save</button>
    </template>`,
  )
  await close()
  await expectClosedBy(cause)
})

test.each([500, 501])('the border of a modal of %i px is no backdrop', async (width) => {
  await openWith(`layer="top" style="width: ${width}px"`)
  const { left, top } = await boxOf('#m')
  await clickAt(Math.ceil(left), Math.round(top + 40))
  await clickAt(Math.round(left + 40), Math.ceil(top))
  await expectModalsToStay('m')
  await clickAt(Math.floor(left - 2), Math.round(top + 40))
  await expectClosedBy('backdrop')
})

test.each([
  [':id="7"', 7],
  [':id="7"', '7'],
  ['id="7"', { id: 7 }],
  [':id="0"', 0],
])('%s opens for %j', async (id, payload) => {
  await mount(`<ModalDialog ${id} /><ModalDialog />`)
  await emit('show::modal', payload)
  await expectModals(id.match(/\d/)[0])
})
