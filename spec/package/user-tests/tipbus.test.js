// A user's own tests. `hosts.spec.js` runs them in a host, in jsdom and in happy-dom.
import { enableAutoUnmount, flushPromises, mount } from '@vue/test-utils'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { bus, confirmDialog, tipbus } from 'vue-tipbus'

enableAutoUnmount(afterEach)

let logged
beforeEach(() => {
  vi.useFakeTimers()
  logged = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]
})
afterEach(() => {
  const calls = logged.flatMap((spy) => spy.mock.calls)
  vi.restoreAllMocks()
  vi.useRealTimers()
  expect(calls).toEqual([])
})

const render = (template, data) =>
  mount(
    { template: `<div>${template}<TooltipDisplay /></div>`, data: () => ({ ...data }) },
    { attachTo: document.body, global: { plugins: [tipbus] } },
  )

/** `runAllTimers` throws if timers or frames go on for ever. */
async function settle() {
  await flushPromises()
  vi.runAllTimers()
  await flushPromises()
}

const texts = (selector) => [...document.querySelectorAll(selector)].map((node) => node.textContent)
const tips = () => texts('.tipbus-tip .tipbus-content')
const modals = () => texts('dialog[open] .tipbus-modal-body')

test.each([
  '<button data-tooltip="Save" />',
  `<button v-tooltip="'Save'" />`,
  '<TooltipTrigger><button /><template #content>Save</template></TooltipTrigger>',
])('%s opens and closes with the pointer', async (template) => {
  const wrapper = render(template)
  await wrapper.get('button').trigger('pointerover')
  expect(tips()).toEqual([])
  await settle()
  expect(tips()).toEqual(['Save'])
  expect(wrapper.get('[role=tooltip]').isVisible()).toBe(true)

  await wrapper.get('button').trigger('pointerout')
  await settle()
  expect(tips()).toEqual([])
})

test('a tooltip opens on focus', async () => {
  render('<button data-tooltip="Save" />').get('button').element.focus()
  await settle()
  expect(tips()).toEqual(['Save'])
})

test('an open tip leaves no timer running, and goes with its trigger', async () => {
  const wrapper = render('<button v-if="on" id="save" data-tooltip="Save" />', { on: true })
  bus.emit('show::tooltip', 'save')
  await settle()
  await settle()
  expect(tips()).toEqual(['Save'])
  expect(vi.getTimerCount()).toBe(0)

  await wrapper.setData({ on: false })
  await settle()
  expect(tips()).toEqual([])
})

test('a popover opens on click and closes on Escape, with real timers', async () => {
  vi.useRealTimers()
  const button = render(`<button v-popover="'Details'" />`).get('button')
  await button.trigger('click')
  await expect.poll(tips).toEqual(['Details'])
  await button.trigger('keydown', { key: 'Escape' })
  await expect.poll(tips).toEqual([])
})

test('a modal opens, and OK closes it', async () => {
  const wrapper = render(
    '<button v-modal.question /><ModalDialog id="question" v-model="open" ok-only>Sure?</ModalDialog>',
    { open: false },
  )
  expect(modals()).toEqual([])
  await wrapper.get('button').trigger('click')
  await settle()
  expect([modals(), wrapper.vm.open]).toEqual([['Sure?'], true])

  document.querySelector('.tipbus-modal-footer button').click()
  await settle()
  expect([modals(), wrapper.vm.open]).toEqual([[], false])
})

test('confirmDialog resolves with the answer', async () => {
  const answer = confirmDialog('Delete?')
  await settle()
  expect(modals()).toEqual(['Delete?'])
  document.querySelector('.tipbus-modal-footer button:last-child').click()
  await settle()
  expect(await answer).toBe(true)
})
