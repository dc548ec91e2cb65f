import { test } from 'vitest'
import { click, expectTips, hover, mount, usePage } from '../../browser/support/page.js'

usePage()

test('a tooltip closes for the popover that its trigger opens by commandfor', async () => {
  await mount(`<button id="a" data-tooltip="Hint" commandfor="menu" command="show-popover">A</button>
    <p id="menu" popover>Item</p>`)
  await hover('#a')
  await expectTips('Hint')
  await click('#a')
  await expectTips()
})
