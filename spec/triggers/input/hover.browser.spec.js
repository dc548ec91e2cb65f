import { describe } from 'vitest'
import {
  click,
  driver,
  expectTips,
  expectTipsToStay,
  hover,
  leave,
  mount,
  press,
  usePage,
} from '../../browser/support/page.js'
import { testBoth } from '../../entries.js'

usePage()

describe('opens unasked', () => {
  testBoth('a click leaves no tooltip behind', async () => {
    await mount('<input id="a" data-tooltip="A">')
    await click('#a')
    await leave()
    await expectTipsToStay()
  })

  testBoth('a drag across a trigger does not open it', async () => {
    await mount('<button id="a" data-tooltip="A">A</button>')
    await leave()
    await driver.down()
    await hover('#a')
    await expectTipsToStay()
    await driver.up()
  })

  testBoth('after Escape it stays closed until the pointer comes back', async () => {
    await mount('<button id="a" data-tooltip="A"><b>A</b> <i>B</i></button>')
    await hover('b')
    await expectTips('A')
    await press('Escape')
    await hover('i')
    await expectTipsToStay()
    await leave()
    await hover('b')
    await expectTips('A')
  })
})
