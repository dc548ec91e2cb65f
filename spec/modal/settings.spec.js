import { describe, expect, test } from 'vitest'
import { ref } from 'vue'
import { $, click, emit, payloadsOf, render, takeProblems, useJsdom, wait } from '../support'

useJsdom()

const modal = (props, defaults, body = 'Body') =>
  render(
    `<ModalDialog id="m" visible ${props}>${body}</ModalDialog>`,
    {},
    { plugin: { modal: defaults } },
  )
const buttons = () =>
  [...document.querySelectorAll('.tipbus-button')].map((button) => button.textContent)
const openIds = () => [...document.querySelectorAll('dialog[open]')].map(({ id }) => id)

describe("the plugin's defaults", () => {
  test.each([
    ['', ['Gut']],
    [':ok-only="undefined" :ok-title="undefined"', ['Gut']],
    [':ok-only="false" ok-title="Ja"', ['Cancel', 'Ja']],
  ])('with the props "%s" give the buttons %j', async (props, expected) => {
    await modal(props, { okOnly: true, okTitle: 'Gut' })
    expect(buttons()).toEqual(expected)
  })

  test('follow a getter while the modal is open', async () => {
    const cancelTitle = ref('Abbrechen')
    await modal('', () => ({ cancelTitle: cancelTitle.value }))
    expect(buttons()).toEqual(['Abbrechen', 'OK'])
    cancelTitle.value = 'Annuler'
    await wait()
    expect(buttons()).toEqual(['Annuler', 'OK'])
  })

  test('belong to one application', async () => {
    await modal('ok-only', { okTitle: 'Gut' })
    await modal('ok-only')
    expect(buttons()).toEqual(['Gut', 'OK'])
  })

  test('a getter that throws is logged, and the modal opens', async () => {
    await modal('', () => JSON.parse('{'))
    expect([openIds(), takeProblems()[0]]).toEqual([['m'], expect.stringContaining('SyntaxError')])
  })

  test.each([
    [{ okTitel: 'Gut' }, 'Unknown key "okTitel"'],
    ['page', 'modal option must be an object'],
    [{ layer: 'body' }, '"body" for layer'],
    [{ autoFocusButton: 'yes' }, '"yes" for autoFocusButton'],
    [{ ignoreEnforceFocusSelector: '##' }, '"##" for ignoreEnforceFocusSelector'],
    [{ noStacking: 'no' }, '"no" for noStacking'],
    [{ titleSrOnly: 'no' }, '"no" for titleSrOnly'],
  ])('%j gets one warning, and no effect', async (defaults, warning) => {
    await render(
      '<ModalDialog id="m" title="T" visible /><ModalDialog id="n" visible />',
      {},
      { plugin: { modal: defaults } },
    )
    expect(takeProblems()).toEqual([expect.stringContaining(warning)])
    expect([openIds(), $('.tipbus-modal-home dialog,[data-unseen]')]).toEqual([['m', 'n'], null])
  })

  test.each([
    [{ layer: 'top' }, 'div'],
    [{}, 'body'],
  ])('%j replace a bad prop', async (defaults, parent) => {
    await modal('layer="body"', defaults)
    expect(takeProblems()).toEqual([expect.stringContaining('"body" for layer')])
    expect($('dialog').parentNode.localName).toBe(parent)
  })

  test('give way to the page layer for a prop that is null', async () => {
    await modal(':layer="null"', { layer: 'top' })
    expect($('dialog').parentNode).toBe(document.body)
  })
})

test.each([
  ['auto-focus-button="ok"', '', 'OK'],
  ['auto-focus-button="cancel"', '', 'Cancel'],
  ['auto-focus-button="close"', '', '×'],
  ['auto-focus-button="close"', '<button autofocus>Mine</button>', 'Mine'],
  ['auto-focus-button="ok" ok-disabled', '', 'm'],
  [':auto-focus-button="null"', '', 'm'],
])('with %s and the content "%s", focus goes to %s', async (props, body, expected) => {
  await modal(props, { autoFocusButton: 'cancel' }, body)
  expect(document.activeElement.id || document.activeElement.textContent).toBe(expected)
})

test.each([
  ['no-stacking', ['n']],
  ['no-stacking @hide="$event.preventDefault()"', ['m', 'n']],
  ['', ['m', 'n']],
])('when another opens over a modal with "%s", %j are open', async (props, expected) => {
  await render(`<ModalDialog id="m" visible ${props} /><ModalDialog id="n" no-stacking />`)
  await emit('show::modal', 'n')
  expect([openIds(), document.activeElement.id]).toEqual([expected, 'n'])
})

test('slots get close and visible', async () => {
  await modal(
    '',
    {},
    '<template #default="{ close, visible }"><i @click="close">{{ visible }}</i></template>',
  )
  expect($('i').textContent).toBe('true')
  await click('i')
  expect([$('i').textContent, payloadsOf('modal::hide')[0].trigger]).toEqual([
    'false',
    'headerclose',
  ])
})

test('texts update after the browser has translated them', async () => {
  const { state } = await render(
    `<ModalDialog visible :title="text" :ok-title="text">
      {{ text }}<template #modal-cancel>{{ text }}</template>
    </ModalDialog>`,
    { text: 'Old' },
  )
  const boxes = [...document.querySelectorAll('h5,.tipbus-modal-body,.tipbus-button')]
  for (const node of boxes.flatMap((box) => [...box.childNodes])) {
    if (!node.data) continue
    node.replaceWith(Object.assign(document.createElement('font'), { textContent: 'Alt' }))
  }
  state.text = 'New'
  await wait()
  expect(boxes.map((box) => box.textContent.trim())).toEqual(['New', 'New', 'New', 'New'])
})
