import { test } from 'vitest'
import {
  click,
  expectFocus,
  expectTips,
  expectTipsToStay,
  mount,
  press,
  run,
  usePage,
} from '../../browser/support/page.js'

usePage()

/** A driven page never loses focus, so this sends what a browser does when its window does. */
const switchWindowAndBack = () =>
  run(() => {
    const focusEvent = (type) => new FocusEvent(type, { bubbles: true, composed: true })
    document.activeElement.dispatchEvent(focusEvent('focusout'))
    dispatchEvent(new FocusEvent('blur'))
    dispatchEvent(new FocusEvent('focus'))
    document.activeElement.dispatchEvent(focusEvent('focusin'))
  })

test.each([
  ['the keyboard', () => press('Tab')],
  ['the pointer', () => click('#a')],
])(
  'after %s opened a tooltip, a switch of windows leaves none, and focus where it is',
  async (_, open) => {
    await mount('<button id="a" data-tooltip="A">A</button>')
    await open()
    await expectTips('A')
    await press('Alt')
    await switchWindowAndBack()
    await expectTipsToStay()
    await expectFocus('a')
  },
)

test('a popover that is being typed in stays open after a switch of windows', async () => {
  await mount(
    '<PopoverTrigger triggers="click blur"><button id="a">A</button><template #content>Name<input id="name"></template></PopoverTrigger>',
  )
  await click('#a')
  await expectTips('Name')
  await click('#name')
  await switchWindowAndBack()
  await expectTipsToStay('Name')
  await expectFocus('name')
})
