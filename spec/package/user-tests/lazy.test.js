// A user's own tests of components that have no display in them.
import { enableAutoUnmount, mount } from '@vue/test-utils'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { ModalDialog, vModal } from 'vue-tipbus'
import { tipbus } from 'vue-tipbus/lazy'

enableAutoUnmount(afterEach)

let logged
beforeEach(() => {
  logged = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]
})
afterEach(() => {
  const calls = logged.flatMap((spy) => spy.mock.calls)
  vi.restoreAllMocks()
  vi.useRealTimers()
  expect(calls).toEqual([])
})

const render = (template, global) =>
  mount({ template }, { attachTo: document.body, global: { plugins: [tipbus], ...global } })

const texts = (selector) => [...document.querySelectorAll(selector)].map((node) => node.textContent)
const expectTexts = (selector, ...expected) =>
  vi.waitFor(() => expect(texts(selector)).toEqual(expected), 10_000)

// Each test after the first also shows that the one before it left nothing behind.
test.each([
  ['pointerover', '<button data-tooltip="Attribute" />', 'Attribute'],
  ['pointerover', '<TooltipTrigger content="Component"><button /></TooltipTrigger>', 'Component'],
  ['click', `<button v-popover="'Directive'" />`, 'Directive'],
])('%s opens %s, with fake timers', async (event, template, text) => {
  vi.useFakeTimers()
  expect(texts('.tipbus-tip')).toEqual([])
  await render(template).get('button').trigger(event)
  await expectTexts('.tipbus-tip', text)
})

test('a modal opens once the test has registered it', async () => {
  const wrapper = render(
    '<div><button v-modal.question /><ModalDialog id="question">Sure?</ModalDialog></div>',
    { components: { ModalDialog }, directives: { modal: vModal } },
  )
  await wrapper.get('button').trigger('click')
  await expectTexts('dialog[open] .tipbus-modal-body', 'Sure?')
})
