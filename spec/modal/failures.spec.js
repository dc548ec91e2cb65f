import { expect, test, vi } from 'vitest'
import { confirmDialog } from '../../lib'
import { click, press, takeProblems, useJsdom, wait } from '../support'
import { isOpen, modal, OK } from './dialog.js'

useJsdom()

const error = new TypeError('No name')
function fail() {
  throw error
}

test('a message box whose onOk throws stays until it is answered otherwise', async () => {
  const answer = confirmDialog('Sure?', { onOk: fail })
  await wait()
  await click(OK)
  expect([isOpen(), takeProblems().at(-1)]).toEqual([true, 'TypeError: No name'])
  await press('Escape')
  expect(await answer).toBe(false)
})

test.each([
  ['@cancel', 'fail', '.tipbus-bg-secondary'],
  ['@close', 'fail', '.tipbus-modal-close'],
  ['@hide', 'fail', OK],
  ['@ok', 'async () => fail()', OK],
])('the error of %s="%s" does not keep it open', async (name, handler, button) => {
  const { wrapper } = await modal(`${name}="${handler}"`, 'Body', { fail })
  const errorHandler = (wrapper.vm.$.appContext.config.errorHandler = vi.fn())
  await click(button)
  expect([isOpen(), errorHandler.mock.calls.length]).toEqual([false, 1])
})

test('a rejection of waitUntil is logged, and a plain Error as no fault', async () => {
  const info = vi.spyOn(console, 'info').mockImplementation(() => {})
  const { state } = await modal('@ok="$event.waitUntil(save())"', 'Body', {
    save: async () => fail(),
  })
  await click(OK)
  expect(console.error).toHaveBeenCalledWith(expect.stringContaining('waitUntil'), error)
  expect([isOpen(), takeProblems().length]).toEqual([true, 1])

  const refusal = new Error('Not saved')
  state.save = () => Promise.reject(refusal)
  await click(OK)
  expect(info).toHaveBeenCalledWith(expect.stringContaining('waitUntil'), refusal)
})
