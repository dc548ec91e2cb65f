import { test } from 'vitest'
import {
  click,
  emit,
  expectFocus,
  expectTips,
  expectTipsToStay,
  hover,
  mount,
  press,
  run,
  usePage,
} from '../../browser/support/page.js'
import { popover } from '../life/scenes.js'
import { testWith } from '../../entries.js'

usePage()

testWith('popovers').each([
  ['its [autofocus]', '<input id="one"><input id="two" autofocus>', 'two'],
  ['its first control', '<input disabled><input id="one"><input id="two">', 'one'],
  ['itself', 'Text', 'tip'],
])(
  'a click, a key and code move focus to %s, and closing gives it back',
  async (_, content, id) => {
    await mount(popover(content, 'id="tip" auto-focus'))
    for (const open of [
      () => click('#a'),
      () => press('Enter'),
      () => emit('show::popover', 'tip'),
    ]) {
      await open()
      await expectFocus(id)
      await press('Escape')
      await expectFocus('a')
      await expectTips()
    }
  },
)

testWith('popovers')('a hover takes no focus, and the click that pins it does', async () => {
  await mount(
    '<input id="other">' + popover('In<input id="one">', 'triggers="hover click" auto-focus'),
  )
  await run(() => $('#other').focus())
  await hover('#a')
  await expectTipsToStay('In')
  await expectFocus('other')
  await click('#a')
  await expectFocus('one')
})

test('focus goes on to a control that loads later', async () => {
  await mount(
    `<button id="a" v-popover="{ content, loadingContent: '…', autoFocus: true }">A</button>`,
    () => ({
      content: () => new Promise((resolve) => (window.answer = resolve)),
    }),
  )
  await click('#a')
  await expectTips('…')
  await run(() => window.answer(Vue.h('input', { id: 'one' })))
  await expectFocus('one')
})

test.each([
  ['without the option', popover('In<input>')],
  [
    'in a tooltip',
    `<button id="a" v-tooltip.click.html="{ content: 'In<input>', autoFocus: true }" />`,
  ],
])('focus stays on the trigger %s', async (_, template) => {
  await mount(template)
  await press('Tab')
  await press('Enter')
  await expectTipsToStay('In')
  await expectFocus('a')
})
