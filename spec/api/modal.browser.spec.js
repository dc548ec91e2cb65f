// The props of a modal that need layout or the stylesheet.
import { expect, test } from 'vitest'
import {
  addStyle,
  clickAt,
  expectModals,
  frames,
  mount,
  outlast,
  run,
  set,
  until,
  usePage,
} from '../browser/support/page.js'

usePage()

async function open(body = 'Body') {
  await mount(
    `<input id="outside" /><ModalDialog id="m" title="Title" visible v-bind="props">${body}</ModalDialog>`,
    () => ({ props: {} }),
  )
  await until(() => log).toContain('modal::shown')
}

async function reopen(props) {
  await run(() => void ((log.length = 0), bus.emit('hide::modal')))
  await until(() => log).toContain('modal::hidden')
  await set({ props })
  await run(() => bus.emit('show::modal', 'm'))
  await until(() => log).toContain('modal::shown')
}

const isDimmed = () =>
  [
    ...($('dialog').matches(':modal') ? [getComputedStyle($('dialog'), '::backdrop')] : []),
    ...document
      .elementsFromPoint(5, 500)
      .filter((element) => element !== $('dialog'))
      .map((element) => getComputedStyle(element)),
  ].some(({ backgroundColor }) => backgroundColor !== 'rgba(0, 0, 0, 0)')

function isCentred() {
  const { top, bottom } = $('dialog').getBoundingClientRect()
  return Math.abs(top + bottom - innerHeight) < 2
}

function letsFocusOut() {
  $('#outside').focus()
  return document.activeElement.id === 'outside'
}

const isInstant = () => !parseFloat(getComputedStyle($('dialog')).transitionDuration)
const bodyScrolls = () => (
  ($('.tipbus-modal-body').scrollTop = 10),
  $('.tipbus-modal-body').scrollTop > 0
)

test.each([
  ['centered centres it', { centered: true }, isCentred],
  ['noFade takes the fade away', { noFade: true }, isInstant],
  ['noEnforceFocus lets focus out', { noEnforceFocus: true }, letsFocusOut],
  [
    'scrollable scrolls the body alone',
    { scrollable: true },
    bodyScrolls,
    '<p style="height: 2000px" />',
  ],
])('%s', async (_, props, read, body) => {
  await open(body)
  expect(await run(read)).toBe(false)
  await reopen(props)
  expect(await run(read)).toBe(true)
})

test.each([{}, { noEnforceFocus: true }])(
  'with %j, hideBackdrop leaves the page undimmed',
  async (props) => {
    await open()
    for (const hideBackdrop of [false, true]) {
      await reopen({ ...props, hideBackdrop })
      expect(await run(isDimmed)).toBe(!hideBackdrop)
    }
  },
)

test("hideBackdrop also takes off the blur that the page gives its dialogs' backdrops", async () => {
  await open()
  await reopen({ layer: 'top' })
  await addStyle('dialog::backdrop { backdrop-filter: blur(2px) }')
  const filter = () => getComputedStyle($('dialog'), '::backdrop').backdropFilter
  expect(await run(filter)).toBe('blur(2px)')
  await reopen({ layer: 'top', hideBackdrop: true })
  expect(await run(filter)).toBe('none')
})

test('with noCloseOnBackdrop it stays open after a press on the backdrop', async () => {
  await open()
  await reopen({ noCloseOnBackdrop: true })
  await clickAt(5, 500)
  await outlast(300)
  expect(await run(() => $('dialog').open)).toBe(true)
  await set({ props: {} })
  // Elsewhere, so that the two are no double click.
  await clickAt(850, 500)
  await expectModals()
})

async function readWithEach(name, values, read) {
  const found = []
  for (const value of values) {
    await set({ props: { [name]: value } })
    await frames()
    found.push(await run(read))
  }
  return found
}

test('size sets the width', async () => {
  await open()
  const width = () => (($('dialog').style.maxWidth = 'none'), $('dialog').offsetWidth)
  expect(await readWithEach('size', [undefined, 'sm', 'md', 'lg', 'xl'], width)).toEqual([
    500, 300, 500, 800, 1140,
  ])
})

test('buttonSize sizes both buttons', async () => {
  await open()
  const sizes = () =>
    String(
      window.all('.tipbus-modal-footer button').map((button) => getComputedStyle(button).fontSize),
    )
  expect(await readWithEach('buttonSize', [undefined, 'sm', 'md', 'lg'], sizes)).toEqual([
    '16px,16px',
    '14px,14px',
    '16px,16px',
    '20px,20px',
  ])
})
