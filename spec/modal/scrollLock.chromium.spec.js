import { expect, test } from 'vitest'
import {
  addStyle,
  driver,
  emit,
  expectModals,
  mount,
  outlastScrolling,
  run,
  until,
  usePage,
} from '../browser/support/page.js'
import { modal } from './scenes.js'

usePage()

test.each([
  ['body { container-type: inline-size }', 'top'],
  ['html { container-type: inline-size }', 'page'],
  ['body { contain: style; overflow-x: hidden }', 'page'],
  ['body { content-visibility: auto }', 'top'],
])('with %s, the wheel moves nothing behind a modal in the %s layer', async (css, layer) => {
  await addStyle(css)
  await mount('<p style="height: 3000px">Page</p>' + modal(`no-fade layer="${layer}"`))
  await run(() => scrollTo(0, 100))
  await emit('show::modal', 'm')
  await driver.move(20, 400)
  await driver.wheel(0, 200)
  await outlastScrolling()
  expect(await run(() => scrollY)).toBe(100)

  await emit('hide::modal', 'm')
  await expectModals()
  await driver.wheel(0, 200)
  await until(() => scrollY).toBe(300)
})
