import { describe, expect } from 'vitest'
import {
  attribute,
  click,
  clickAt,
  emit,
  expectTips,
  expectTipsToStay,
  hover,
  leave,
  mount,
  press,
  run,
  usePage,
} from '../../browser/support/page.js'
import { popover } from '../../display/life/scenes.js'
import { testWith } from '../../entries.js'

usePage()

testWith('popovers')('a click opens it, with its roles, and another closes it', async () => {
  await mount(`<button id="a" v-popover="{ title: 'Title', content: 'Body' }">A</button>`)
  await click('#a')
  await expectTips('TitleBody')
  expect(await attribute('.tipbus-tip', 'role')).toBe('dialog')
  expect(await attribute('.tipbus-tip', 'aria-labelledby')).toBe(
    await attribute('.tipbus-title', 'id'),
  )
  expect(await attribute('#a', 'aria-controls')).toBe(await attribute('.tipbus-tip', 'id'))
  expect(await attribute('#a', 'aria-expanded')).toBe('true')
  await click('#a')
  await expectTips()
  expect(await run(() => $('#a').outerHTML)).toBe('<button id="a" aria-expanded="false">A</button>')
})

testWith('popovers')('a label with a checkbox toggles it once', async () => {
  await mount(`<label v-popover="'A'"><input type="checkbox"> <b>Text</b></label>`)
  await click('b')
  await expectTipsToStay('A')
})

describe('combined triggers', () => {
  testWith('popovers')('a click pins what hover opened', async () => {
    await mount(`<button id="a" v-popover.hover.click="'A'">A</button>`)
    await hover('#a')
    await expectTips('A')
    await click('#a')
    await leave()
    await expectTipsToStay('A')
    await click('#a')
    await leave()
    await expectTips()
  })

  testWith('popovers')(
    'with focus alone a press opens it, also after Escape, and focus may go inside',
    async () => {
      await mount(popover('Text', 'triggers="focus"'))
      await click('#a')
      await expectTips('Text')
      await click('.tipbus-tip')
      await expectTipsToStay('Text')
      await press('Escape')
      await expectTipsToStay()
      await click('#a')
      await expectTips('Text')
    },
  )

  testWith('popovers')('blur releases a click', async () => {
    await mount(`<button id="a" v-popover.click.blur="'A'">A</button><button>B</button>`)
    await press('Tab')
    await expectTipsToStay()
    await press('Enter')
    await expectTips('A')
    await press('Tab')
    await expectTips()
  })

  testWith('popovers')('manual ignores the user', async () => {
    await mount(`<button id="a" v-popover.manual="'A'">A</button>`)
    await click('#a')
    await expectTipsToStay()
    await emit('show::popover', 'a')
    await press('Escape')
    await clickAt(10, 10)
    await expectTipsToStay('A')
  })
})
