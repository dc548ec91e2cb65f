// A development build names what only the main entry has, and leaves the page working.
import { expect } from 'vitest'
import * as main from '../../lib'
import * as mini from '../../lib/mini'
import { testMini } from '../entries.js'
import { emit, hover, render, takeProblems, tips, useJsdom, wait } from '../support'

useJsdom()

const mainOnly = (name) =>
  expect.stringMatching(`${name}.* is not in vue-tipbus/mini.*import from "vue-tipbus"`)

testMini('exports only what the manual names, and the same bus', () => {
  expect(Object.keys(mini).sort().join(' ')).toBe(
    'TooltipDisplay TooltipTrigger bus tipbus useBus vTooltip',
  )
  expect(mini.bus).toBe(main.bus)
})

testMini.each([
  [`<b id="a" v-tooltip="{ content: 'A', persistent: true }" />`, 'option "persistent"'],
  [`<b id="a" v-tooltip="{ content: 'A', boundary: 'window' }" />`, 'option "boundary"'],
  [`<b id="a" v-tooltip.html="'A'" />`, 'modifier ".html"'],
  [`<b id="a" v-tooltip:box="'A'" />`, 'v-tooltip:box'],
  [`<b id="a" title="T" v-tooltip="'A'" />`, '"title" attribute'],
  [`<b id="a" v-tooltip="{ content: 'A', placement: () => 'top' }" />`, 'function as "placement"'],
  ['<b id="a" data-tooltip="A" data-tooltip-preset="p" />', 'data-tooltip-preset'],
  [
    '<TooltipTrigger content="A" follow-cursor><b id="a" /></TooltipTrigger>',
    'prop "follow-cursor"',
  ],
  ['<TooltipTrigger content="A" @enabled="() => {}"><b id="a" /></TooltipTrigger>', 'onEnabled'],
  ['<TooltipTrigger content="A"><b id="a" /><template #title /></TooltipTrigger>', 'slot "#title"'],
  [
    '<TooltipTrigger><b id="a" /><template #content="{ item }">A{{ item }}</template></TooltipTrigger>',
    'slot prop "item"',
  ],
])('%s is named once, and its tip shows', async (template, name) => {
  await render(template)
  await hover('#a')
  await wait(500)
  expect([tips(), takeProblems()]).toEqual([['A'], [mainOnly(name)]])
})

testMini.each([
  ['show::popover', 'a', 'command "show::popover"'],
  ['disable::tooltip', 'a', 'command "disable::tooltip"'],
  ['show::tooltip', undefined, 'every trigger at once'],
  ['show::tooltip', { target: 'a', matchWidth: true }, 'option "matchWidth"'],
  ['show::tooltip', { target: 'a', content: async () => 'A' }, 'promise'],
  ['show::tooltip', { target: 'a', content: document.createElement('b') }, 'element'],
])('%s with %o is named', async (command, payload, name) => {
  await render('<b id="a" data-tooltip="A" />')
  await emit(command, payload)
  expect(takeProblems()).toEqual([mainOnly(name)])
})

testMini.each([
  [{ presets: {} }, 'plugin option "presets"'],
  [{ tooltip: { html: true } }, 'option "html"'],
  [{ directives: { modal: false } }, 'directive "v-modal"'],
])('the plugin options %j are named', async (plugin, name) => {
  await render('', {}, { plugin })
  expect(takeProblems()).toEqual([mainOnly(name)])
})

testMini("a trigger's method and the display's prop are named", async () => {
  const template = '<TooltipTrigger ref="tip" /><TooltipDisplay attribute="data-hint" />'
  const { wrapper } = await render(template, {}, { display: false })
  wrapper.vm.$refs.tip.open()
  expect(takeProblems()).toEqual(
    expect.arrayContaining([mainOnly('prop "attribute"'), mainOnly('method "open')]),
  )
})

testMini.each([
  ['<TooltipTrigger placment="top" />', 'Did you mean "placement"'],
  [`<b v-tooltip="{ contnet: 'A' }" />`, 'Did you mean "content"'],
  [`<b v-tooltip.rihgt="'A'" />`, 'unknown modifier ".rihgt"'],
])('%s is a slip, not a reason to change entries', async (template, advice) => {
  await render(template)
  expect(takeProblems()).toEqual([expect.stringContaining(advice)])
})

testMini.each([
  [{ content: 'A', rect: { x: NaN, y: 0 } }, 'rect is not finite'],
  ['nobody', 'unknown id "nobody"'],
  [{ target: 'nobody', content: 'A' }, 'unknown target id "nobody"'],
  ['broken', 'Broken slot'],
])('a show of %j names its cause, and the next tip works', async (payload, cause) => {
  const fail = () => {
    throw Error('Broken slot')
  }
  await render(
    '<b id="a" data-tooltip="A" /><TooltipTrigger id="broken"><template #content>{{ fail() }}</template></TooltipTrigger>',
    { fail },
  )
  await emit('show::tooltip', payload)
  expect([tips(), takeProblems().at(-1)]).toEqual([[], expect.stringContaining(cause)])
  await emit('show::tooltip', 'a')
  expect(tips()).toEqual(['A'])
})

testMini("a modal beside mini is no mistake, but the main entry's trigger is", async () => {
  const components = { ModalDialog: main.ModalDialog, MainTrigger: main.TooltipTrigger }
  const { state } = await render(
    '<ModalDialog title="A" /><MainTrigger v-if="mixes" />',
    { mixes: false },
    { components },
  )
  expect(takeProblems()).toEqual([])
  state.mixes = true
  await wait()
  expect(takeProblems()).toEqual([expect.stringContaining('are mixed')])
})
