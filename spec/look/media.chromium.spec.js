import { expect, test } from 'vitest'
import {
  addStyle,
  attribute,
  boxOf,
  driver,
  emit,
  expectTips,
  expectTipsToStay,
  mount,
  outlast,
  run,
  usePage,
} from '../browser/support/page.js'
import { testBoth } from '../entries.js'
import { expectNotices, LIFE } from './film.js'

usePage()

async function expectHiddenInPrint(kind, template) {
  await mount(template)
  await emit(`show::${kind}`, 'a')
  await expectTips('A')
  const before = await boxOf('.tipbus-tip')
  const isDrawn = () => run(() => $('.tipbus-tip').checkVisibility())
  await driver.page.emulateMedia({ media: 'print' })
  await run(() => void dispatchEvent(new Event('resize')))
  await outlast(700)
  expect(await isDrawn()).toBe(false)
  await driver.page.emulateMedia({ media: 'screen' })
  await expectTipsToStay('A')
  expect([await isDrawn(), await boxOf('.tipbus-tip')]).toEqual([true, before])
  await expectNotices('show', 'shown')
}

testBoth('a tooltip is not printed, and stays open', () =>
  expectHiddenInPrint('tooltip', '<button id="a" data-tooltip="A">A</button>'),
)

test.each(['', 'persistent'])('a popover (%s) is not printed, and stays open', (props) =>
  expectHiddenInPrint('popover', `<PopoverTrigger id="a" content="A" ${props}>A</PopoverTrigger>`),
)

async function expectInstant(kind, selector, template) {
  await driver.page.emulateMedia({ reducedMotion: 'reduce' })
  await addStyle(`${selector}[data-state] { animation: turn 600s; transition: all 600s }
    @keyframes turn { to { rotate: 1deg } }`)
  await mount(template)
  await emit(`show::${kind}`, 'a')
  await expectNotices('show', 'shown')
  expect(await attribute(selector, 'data-instant')).toBe('')
  await emit(`hide::${kind}`, 'a')
  await expectNotices(...LIFE)
}

testBoth('under reduced motion a tip is instant', () =>
  expectInstant('tooltip', '.tipbus-tip', '<button id="a" data-tooltip="A">A</button>'),
)

test('under reduced motion a modal is instant', () =>
  expectInstant('modal', '.tipbus-modal', '<ModalDialog id="a" />'))
