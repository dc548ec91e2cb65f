import { expect, test } from 'vitest'
import {
  centreOf,
  driver,
  expectFocus,
  expectModals,
  mount,
  press,
  run,
  usePage,
} from '../browser/support/page.js'
import { modal } from './scenes.js'

usePage({ context: { hasTouch: true } })

test.each([
  ['ok', '.tipbus-bg-primary'],
  ['cancel', '.tipbus-bg-secondary'],
])('a tap on %s acts although a blur moves it, and has the typed text', async (cause, button) => {
  await mount(
    modal(
      'visible @hide="closed = [$event.trigger, name]"',
      `<input id="field" autofocus v-model.lazy="name" @blur="error = true">
      <p v-if="error" style="height: 120px">Too short</p>`,
    ),
    () => ({ name: '', error: false, closed: null }),
  )
  await expectFocus('field')
  await press('a')
  await driver.page.touchscreen.tap(...(await centreOf(button)))
  await expectModals()
  expect(await run(() => [...state.closed])).toEqual([cause, 'a'])
})
