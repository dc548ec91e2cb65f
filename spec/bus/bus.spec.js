import { expect, test, vi } from 'vitest'
import { effectScope } from 'vue'
import { bus, useBus } from '../../lib'
import {
  $,
  emit,
  events,
  hover,
  notices,
  on,
  payloadsOf,
  render,
  tips,
  useJsdom,
  wait,
} from '../support'
import { testBoth } from '../entries.js'

useJsdom()

const two = '<button id="a" data-tooltip="A" /><button id="b" data-tooltip="B" />'

testBoth('a hover is a command with content, a rect, a target and a cause', async () => {
  await render(two)
  await hover('#a')
  await hover('body')
  expect(events).toEqual([
    [
      'show::tooltip',
      expect.objectContaining({
        content: 'A',
        rect: expect.objectContaining({ x: 0, y: 0 }),
        target: $('#a'),
        trigger: 'hover',
      }),
    ],
    ['hide::tooltip', { target: $('#a'), trigger: 'hover' }],
  ])
})

testBoth('notices come in order, and say what they are about', async () => {
  await render(`<button id="a" v-tooltip="{ content: 'A', id: 'tip' }" />`)
  await hover('#a')
  await wait(500)
  const element = $('#tip')
  on('tooltip::hidden', () => expect(element.isConnected).toBe(false))
  await emit('hide::tooltip', 'tip')
  expect(notices()).toEqual(['tooltip::show', 'tooltip::shown', 'tooltip::hide', 'tooltip::hidden'])
  expect(payloadsOf('tooltip::shown')[0]).toMatchObject({
    type: 'shown',
    target: $('#a'),
    relatedTarget: element,
    componentId: 'tip',
    trigger: 'hover',
    cancelable: false,
  })
  expect(payloadsOf('tooltip::hide')[0].trigger).toBe(null)
})

testBoth('a vetoed show opens nothing and closes nothing', async () => {
  await render(two)
  await emit('show::tooltip', 'a')
  on('tooltip::show', (notice) => notice.preventDefault())
  await emit('show::tooltip', 'b')
  expect(tips()).toEqual(['A'])
  expect(notices()).not.toContain('tooltip::hidden')
})

testBoth('a veto holds against the user, and not against code', async () => {
  await render(two)
  on('tooltip::hide', (notice) => notice.preventDefault())
  await hover('#a')
  await wait(500)
  await hover('body')
  await wait(1000)
  expect(tips()).toEqual(['A'])
  await emit('hide::all')
  expect(tips()).toEqual([])
})

test('useBus subscribes for the life of its scope', () => {
  const handler = vi.fn()
  const scope = effectScope()
  scope.run(() => useBus('hide::all', handler))
  bus.emit('hide::all')
  scope.stop()
  bus.emit('hide::all')
  expect(handler).toHaveBeenCalledOnce()
})
