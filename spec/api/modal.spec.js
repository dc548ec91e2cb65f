// The props, slots and events of a modal that need no layout, on the component and on a message box.
import { describe, expect, test } from 'vitest'
import { alertDialog, confirmDialog } from '../../lib'
import { $, click, emit, payloadsOf, press, render, unmountAll, useJsdom, wait } from '../support'

useJsdom()

const OK = '.tipbus-modal-footer button:last-child'
const CANCEL = '.tipbus-modal-footer button:first-child'
const CLOSE = '.tipbus-modal-header button'
const has = (selector) => () => !!$(selector)
const lacks = (selector) => () => !$(selector)
const text = (selector) => () => $(selector)?.textContent

const sectionRows = (part, kinds) => [
  [`${part}Class`, 'mine', has(`.tipbus-modal-${part}.mine`)],
  ...kinds.map((kind) => [
    `${part}${kind}Variant`,
    'info',
    has(`.tipbus-modal-${part}.tipbus-${kind.toLowerCase()}-info`),
  ]),
]

/** A prop, a value, and what `read` gives with it and without it. */
const ROWS = [
  ['id', 'mine', has('dialog#mine.tipbus-modal')],
  ['title', 'Mine', text('.tipbus-modal-header h5'), 'Mine', 'Title'],
  ['titleTag', 'h2', has('.tipbus-modal-header h2')],
  ['noCloseOnEsc', true, async () => (await press('Escape'), !!$('dialog[open]'))],
  ['hideHeader', true, lacks('.tipbus-modal-header')],
  ['hideHeaderClose', true, lacks(CLOSE)],
  ['hideFooter', true, lacks('.tipbus-modal-footer')],
  ['okOnly', true, text(CANCEL), 'OK', 'Cancel'],
  ['okTitle', 'Go', text(OK), 'Go', 'OK'],
  ['cancelTitle', 'No', text(CANCEL), 'No', 'Cancel'],
  ['headerCloseLabel', 'Shut', () => $(CLOSE).getAttribute('aria-label'), 'Shut', 'Close'],
  ['okVariant', 'info', () => /tipbus-bg-(\w+)/.exec($(OK).className)[1], 'info', 'primary'],
  [
    'cancelVariant',
    'info',
    () => /tipbus-bg-(\w+)/.exec($(CANCEL).className)[1],
    'info',
    'secondary',
  ],
  ...[
    ['okDisabled', [true, false]],
    ['cancelDisabled', [false, true]],
    ['busy', [true, true]],
  ].map(([name, on]) => [
    name,
    true,
    () => [$(OK).disabled, $(CANCEL).disabled],
    on,
    [false, false],
  ]),
  ['returnFocus', '#back', async () => (await click(OK), document.activeElement.id === 'back')],
  ['modalClass', 'mine', has('dialog.mine')],
  ...sectionRows('header', ['Bg', 'Text', 'Border']),
  ...sectionRows('body', ['Bg', 'Text']),
  ...sectionRows('footer', ['Bg', 'Text', 'Border']),
]

const BACK = '<button id="back" />'
const FORMS = {
  ModalDialog: (props) => render(BACK + '<ModalDialog visible v-bind="props" />', { props }),
  async confirmDialog(props) {
    await render(BACK)
    confirmDialog('Sure?', props)
    await wait()
  },
}

describe.each(Object.entries(FORMS))('%s', (_, open) => {
  test.each(ROWS)('takes %s', async (name, value, read, ...expected) => {
    const found = []
    for (const props of [{ [name]: value }, {}]) {
      await open({ title: 'Title', hideHeaderClose: false, ...props })
      found.push(await read())
      await emit('hide::all')
      await unmountAll()
    }
    expect(found).toEqual(expected.length ? expected : [true, false])
  })

  test.each([
    ['onOk', OK, 'ok'],
    ['onCancel', CANCEL, 'cancel'],
    ['onClose', CLOSE, 'headerclose'],
  ])('calls %s for its button alone', async (name, selector, trigger) => {
    const seen = []
    const handlers = Object.fromEntries(
      ['onOk', 'onCancel', 'onClose'].map((name) => [
        name,
        (notice) => seen.push([name, notice.trigger]),
      ]),
    )
    await open({ title: 'Title', hideHeaderClose: false, ...handlers })
    await click(selector)
    expect(seen).toEqual([[name, trigger]])
  })
})

test('alertDialog takes props too', async () => {
  const closed = alertDialog('Saved', { okTitle: 'Fine' })
  await wait()
  expect($('.tipbus-modal-footer').textContent).toBe('Fine')
  await click(OK)
  expect(await closed).toBe(undefined)
})

test.each([
  ['default', '.tipbus-modal-body'],
  ['modal-header', '.tipbus-modal-header'],
  ['modal-title', '.tipbus-modal-header h5'],
  ['modal-header-close', CLOSE],
  ['modal-footer', '.tipbus-modal-footer'],
  ['modal-ok', OK],
  ['modal-cancel', CANCEL],
])('the %s slot fills %s', async (slot, selector) => {
  await render(
    `<ModalDialog visible title="Title"><template #${slot}>Mine</template></ModalDialog>`,
  )
  expect($(selector).textContent).toBe('Mine')
})

test('change carries a Boolean, and the bus has a notice for each step', async () => {
  const { state } = await render('<ModalDialog id="m" @change="seen.push($event)" />', { seen: [] })
  await emit('toggle::modal', 'm')
  await emit('toggle::modal', { id: 'm' })
  expect(state.seen).toEqual([true, false])
  for (const type of ['show', 'shown', 'hide', 'hidden']) {
    expect(payloadsOf(`modal::${type}`)).toMatchObject([
      { type, componentId: 'm', target: $('dialog') },
    ])
  }
})

describe.each([
  ['a selector', () => '#back'],
  ['an element', () => $('#back')],
  ['a component', () => ({ $el: $('#back') })],
])('returnFocus may be %s', (_, find) => {
  test.each(['show::modal', 'toggle::modal', 'the prop'])('in %s', async (where) => {
    const { state } = await render(BACK + '<ModalDialog id="m" :return-focus="prop" />', {
      prop: undefined,
    })
    if (where === 'the prop') {
      state.prop = find()
      await emit('show::modal', 'm')
    } else await emit(where, { id: 'm', returnFocus: find() })
    await click(OK)
    expect(document.activeElement.id).toBe('back')
  })
})

test.each([
  ['a click', () => click('span')],
  ['Space', () => press(' ')],
])('v-modal opens on %s', async (_, act) => {
  await render('<span v-modal.m /><ModalDialog id="m" />')
  $('span').focus()
  await act()
  expect($('dialog').open).toBe(true)
})
