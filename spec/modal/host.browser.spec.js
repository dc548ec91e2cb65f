// Modals among an application's own styles, locks and layers.
import { expect, test } from 'vitest'
import {
  boxOf,
  click,
  driver,
  emit,
  expectFocus,
  expectModals,
  expectTips,
  mount,
  press,
  run,
  until,
  usePage,
} from '../browser/support/page.js'
import { expectInFront, expectModalsToStay, modal, open, opener, topModal } from './scenes.js'

usePage()

const LOUD = `letter-spacing: 4px; word-spacing: 9px; text-indent: 30px; text-shadow: 2px 2px red;
  font: italic small-caps 700 condensed 30px/3 serif; font-variant-numeric: tabular-nums;
  text-transform: uppercase; text-align: right; text-align-last: right; white-space: nowrap;
  word-break: break-all; hyphens: auto; tab-size: 2; writing-mode: vertical-rl; list-style: none;
  -webkit-text-fill-color: red; -webkit-text-stroke: 1px red; text-emphasis: dot; color: red;
  caret-color: red; cursor: wait; border-collapse: collapse; -webkit-user-select: none;
  user-select: none; pointer-events: none; fill: red; text-underline-offset: 9px`

/** The properties that differ between two elements. */
function differences(a, b) {
  const [first, second] = [a, b].map((selector) => getComputedStyle($(selector)))
  const names = [...first].filter((name) => !name.startsWith('--'))
  return names.filter((name) => first.getPropertyValue(name) !== second.getPropertyValue(name))
}

test('a modal looks the same wherever it is declared', async () => {
  await mount(
    `<div style="font-family: serif">${topModal('visible no-fade', '<p>Text</p>', 'plain')}</div>
    <div style="${LOUD}">${topModal('visible no-fade', '<p>Text</p>')}</div>`,
  )
  await expectModals('m', 'plain')
  expect(await run(differences, '#m p', '#plain p')).toEqual([])
})

test('a tip looks the same wherever it is drawn', async () => {
  await mount(
    `<div role="dialog" style="font-family: serif"><b id="a">A</b></div>
    <div role="dialog" style="${LOUD}"><b id="b">B</b></div>`,
  )
  for (const id of ['a', 'b']) {
    await emit('show::tooltip', { target: id, id: `tip-${id}`, content: 'Text', persistent: true })
  }
  await expectTips('Text', 'Text')
  expect(await run(differences, '#tip-a .tipbus-content', '#tip-b .tipbus-content')).toEqual([])
})

test("the page's theme comes through to a modal in the top layer", async () => {
  await mount(
    `<div dir="rtl" lang="he" style="font-family: monospace; color-scheme: dark; --tipbus-color: rgb(1, 2, 3)">${topModal('visible')}</div>`,
  )
  const theme = await run(() => {
    const body = $('.tipbus-modal-body')
    const { fontFamily, direction, colorScheme, color } = getComputedStyle(body)
    // The language that picks fonts and hyphens, where the engine shows it.
    const locale = getComputedStyle(body).webkitLocale ?? '"he"'
    return [fontFamily, direction, colorScheme, color, locale.includes('he')]
  })
  expect(theme).toEqual(['monospace', 'rtl', 'dark', 'rgb(1, 2, 3)', true])
})

test('titleSrOnly hides the title from sight alone', async () => {
  await mount(opener + modal('title-sr-only'))
  await open()
  expect((await boxOf('h5')).width).toBe(1)
  expect(await run(() => $('#' + $('#m').getAttribute('aria-labelledby')).innerText)).toBe('Title')
})

test("its scroll lock may overlap another library's", async () => {
  const overflow = () => getComputedStyle(document.body).overflowY
  await mount(opener + modal())
  await run(() => void (document.body.style.overflow = 'hidden'))
  await open()
  await run(() => document.body.removeAttribute('style'))
  expect(await run(overflow)).toBe('hidden')
  await press('Escape')
  await until(overflow).toBe('visible')
})

test.each(['', 'layer="top"'])('a sticky header stays put behind a modal %s', async (props) => {
  await mount(
    `<div style="height: 3000px"><header style="position: sticky; top: 0">${opener}</header></div>` +
      modal(props),
  )
  await run(() => scrollTo(0, 900))
  await open()
  expect((await boxOf('header')).top).toBe(0)
})

test('text can be selected in a modal that is declared in a draggable row', async () => {
  await mount(
    `${opener}<div draggable="true">Row${topModal('', '<span id="text">Some words to copy</span>')}</div>`,
  )
  await open()
  const { left, right, top } = await boxOf('#text')
  const y = Math.round(top + 8)
  await driver.move(Math.round(left + 1), y)
  await driver.down()
  for (const x of [left + 30, right + 5]) await driver.move(Math.round(x), y)
  await driver.up()
  await until(() => String(getSelection())).toContain('words')
})

test('a modal that is declared in an editor is not editable', async () => {
  await mount(`${opener}<div contenteditable="true">${topModal()}</div>`)
  await open()
  expect(await run(() => $('h5').isContentEditable)).toBe(false)
})

test.each(['', 'layer="top"'])(
  'a modal %s takes Tab and Escape after its focused button has removed itself',
  async (props) => {
    const content = '<button v-if="here" id="gone" @click="here = false">Remove</button>'
    await mount(opener + modal(props, content), () => ({ here: true }))
    await open()
    await click('#gone')
    await press('Tab')
    await until(() => $('#m').contains(document.activeElement)).toBe(true)
    await run(() => document.activeElement.blur())
    await press('Escape')
    await expectFocus('open')
  },
)

test('the page layer opens over a fullscreen element', async ({ skip }) => {
  await mount(
    `<div id="stage" style="background: white"><button id="full" @click="$event.target.parentNode.requestFullscreen()">Full</button>${opener}</div>` +
      modal(),
  )
  skip(process.env.ENGINE !== 'chromium', 'Only Chromium goes fullscreen without a screen.')
  await click('#full')
  await until(() => document.fullscreenElement?.id).toBe('stage')
  await open()
  await expectInFront('#m')
  await click('.tipbus-bg-primary')
  await expectFocus('open')
  await run(() => document.exitFullscreen())
})

test('a browser without closedby closes only the upper of two modals for one request', async () => {
  await mount(topModal('visible no-fade') + topModal('visible no-fade', 'Upper', 'n'))
  await expectModals('m', 'n')
  // What such a browser does with a request that cannot be refused: it goes to each in turn.
  await run(async () => {
    for (const dialog of [$('#n'), $('#m')]) {
      dialog.dispatchEvent(new Event('cancel'))
      await Promise.resolve()
      dialog.close()
    }
  })
  await expectModals('m')
  await expectModalsToStay('m')
  expect(await run(() => log.filter((name) => name === 'modal::hide'))).toHaveLength(1)
})
