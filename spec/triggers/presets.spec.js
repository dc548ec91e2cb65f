import { expect, test } from 'vitest'
import { $, emit, hover, render, tips, useJsdom, wait } from '../support'
import { testWith } from '../entries.js'

useJsdom()

const plugin = {
  tooltip: { variant: 'plugin', customClass: 'plugin' },
  presets: { warn: { variant: 'warning', arrow: false, delay: 40, html: true } },
}
const look = () => [
  $('.tipbus-tip').dataset.variant,
  $('.tipbus-tip').className,
  !!$('.tipbus-arrow'),
]

testWith('richContent').each([
  ['an attribute', '<i id="a" data-tooltip="A" data-tooltip-preset="warn" />', {}],
  ['a directive', `<i id="a" v-tooltip="{ content: 'A', preset: 'warn' }" />`, {}],
  ['a prop', '<TooltipTrigger id="a" content="A" preset="warn" />', {}],
  ['a request', '<i id="a" data-tooltip="A" />', { preset: 'warn' }],
])(
  "a preset named by %s beats the plugin's defaults, and keeps the rest",
  async (_, template, request) => {
    await render(template, {}, { plugin })
    await emit('show::tooltip', { id: 'a', ...request })
    expect(look()).toEqual(['warning', 'tipbus-tip plugin', false])
  },
)

test("a trigger's own options beat its preset, which is live", async () => {
  const { state } = await render(
    '<TooltipTrigger id="a" content="A" :preset="preset" arrow />',
    { preset: 'warn' },
    { plugin },
  )
  await emit('show::tooltip', 'a')
  expect(look()).toEqual(['warning', 'tipbus-tip plugin', true])
  state.preset = undefined
  await wait()
  expect(look()[0]).toBe('plugin')
})

test('the defaults may name one, whose delay holds; an attribute stays text', async () => {
  const named = { ...plugin, tooltip: { preset: 'warn' } }
  await render('<i id="a" data-tooltip="<b>A</b>" />', {}, { plugin: named })
  await hover('#a')
  await wait(39)
  expect(tips()).toEqual([])
  await wait(1)
  expect(tips()).toEqual(['<b>A</b>'])
})
