import { test } from 'vitest'
import { click, expectModals, mount, until, usePage } from '../browser/support/page.js'

usePage()

test('a button with commandfor opens a modal', async () => {
  await mount('<button id="a" commandfor="m" command="show-modal">A</button><ModalDialog id="m" />')
  await click('#a')
  await until(() => log).toContain('modal::shown')
  await expectModals('m')
})
