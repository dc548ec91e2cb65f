import {
  click,
  driver,
  expectTips,
  expectTipsToStay,
  mount,
  usePage,
} from '../../browser/support/page.js'
import { testWith } from '../../entries.js'

usePage()

testWith('popovers')("a press on the page's scrollbar is no outside press", async () => {
  await mount(
    `<button id="a" v-popover="'A'" style="position: fixed">A</button><div style="height: 3000px"></div>`,
  )
  await click('#a')
  await expectTips('A')
  await driver.page.mouse.click(894, 60)
  await expectTipsToStay('A')
})
