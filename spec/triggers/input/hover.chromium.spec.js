import {
  boxOf,
  driver,
  emit,
  expectTips,
  expectTipsToStay,
  mount,
  press,
  until,
  usePage,
} from '../../browser/support/page.js'
import { testBoth } from '../../entries.js'

usePage()

// Not in WebKit, which reports a move when the page changes under the pointer.
testBoth('a modal that closes under a resting pointer opens nothing until it moves', async () => {
  await mount(
    '<button id="a" v-modal.m data-tooltip="A">A</button><ModalDialog id="m" title="Title" />',
    undefined,
    { plugin: { tooltip: { delay: 0 } } },
  )
  const { x, y } = await boxOf('#a')
  await driver.move(Math.round(x + 5), Math.round(y + 5))
  await emit('show::modal', 'm')
  await driver.move(Math.round(x + 6), Math.round(y + 5))
  await until(() => log).toContain('modal::shown')
  await press('Escape')
  await until(() => log).toContain('modal::hidden')
  await expectTipsToStay()
  await driver.move(Math.round(x + 7), Math.round(y + 5))
  await expectTips('A')
})
