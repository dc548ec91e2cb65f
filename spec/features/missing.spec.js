// A development build names the feature that a name needs, and leaves the page working.
import { expect } from 'vitest'
import * as main from '../../lib'
import * as features from '../../lib/features'
import * as mini from '../../lib/mini'
import { testMini } from '../entries.js'
import { $, click, emit, hover, render, takeProblems, tips, useJsdom, wait } from '../support'

useJsdom()

const needs = (name, feature) =>
  expect.stringMatching(`${name}.* needs the "${feature}" feature.*"vue-tipbus/features"`)

const component = (props, slots = '') =>
  `<TooltipTrigger content="A" ${props}><b id="a" />${slots}</TooltipTrigger>`

testMini('mini and the features export only what the manual names', () => {
  const names = (entry) => Object.keys(entry).sort().join(' ')
  expect(names(mini)).toBe('TooltipDisplay TooltipTrigger bus tipbus useBus vTooltip')
  expect(names(features)).toBe('control popovers positioning richContent rows shorthands')
  expect(mini.bus).toBe(main.bus)
})

testMini.each([
  [`<b id="a" v-tooltip="{ content: 'A', triggers: 'click' }" />`, '"triggers"', 'popovers'],
  [`<b id="a" v-tooltip.manual="'A'" />`, '".manual"', 'popovers'],
  [component('show'), '"show"', 'control'],
  [component('@enabled="() => {}"'), '"onEnabled"', 'control'],
  [`<b id="a" v-tooltip.html="'A'" />`, '".html"', 'richContent'],
  [component('prefetch'), '"prefetch"', 'richContent'],
  [component(':get-item="() => null"'), '"getItem"', 'rows'],
  [component('', '<template #content="{ item }">A{{ item }}</template>'), '"item"', 'rows'],
  [`<b id="a" v-tooltip="{ content: 'A', boundary: 'window' }" />`, '"boundary"', 'positioning'],
  [`<b id="a" v-tooltip:box="'A'" />`, '"v-tooltip:box"', 'positioning'],
  [component('follow-cursor'), '"followCursor"', 'positioning'],
  [`<b id="a" title="T" v-tooltip="'A'" />`, '"title" attribute', 'shorthands'],
  [`<b id="a" v-tooltip.d10="'A'" />`, '".d10"', 'shorthands'],
  [component('no-fade'), '"noFade"', 'shorthands'],
])('%s is named once, and its tip shows', async (template, name, feature) => {
  await render(template)
  await hover('#a')
  await wait(500)
  expect([tips(), takeProblems()]).toEqual([['A'], [needs(name, feature)]])
})

testMini.each([
  ['show::popover', 'a', '"show::popover"', 'popovers'],
  ['disable::tooltip', 'a', '"disable::tooltip"', 'control'],
  ['show::tooltip', undefined, 'every trigger at once', 'control'],
  ['show::tooltip', { target: 'a', content: async () => 'A' }, 'promise', 'richContent'],
  [
    'show::tooltip',
    { target: 'a', content: document.createElement('b') },
    'element',
    'richContent',
  ],
])('%s with %o is named, and shows nothing', async (command, payload, name, feature) => {
  await render('<b id="a" data-tooltip="A" />')
  await emit(command, payload)
  expect([tips(), takeProblems()]).toEqual([[], [needs(name, feature)]])
})

testMini.each([
  [
    '<PopoverTrigger><b id="a" /><template #content>A</template></PopoverTrigger>',
    'PopoverTrigger',
  ],
  [`<b id="a" v-popover="'A'" />`, 'v-popover'],
])('%s is named, and its target is still drawn', async (template, name) => {
  await render(template)
  await click('#a')
  expect([document.body.textContent, takeProblems()]).toEqual(['', [needs(name, 'popovers')]])
})

testMini('with a target prop, the content stays out of the page', async () => {
  await render('<b id="a" /><TooltipTrigger target="a">Secret</TooltipTrigger>')
  expect([document.body.textContent, takeProblems()]).toEqual(['', [needs('"target"', 'control')]])
})

testMini('without richContent, markup stays text and a loader runs once', async () => {
  let calls = 0
  const load = async () => ($('#b').textContent = ++calls)
  await render(`<b id="a" v-tooltip="{ content: '<i>A</i>', html: true }" /><b id="b" />`)
  await emit('show::tooltip', 'a')
  expect(tips()).toEqual(['<i>A</i>'])
  await emit('show::tooltip', { target: 'b', content: load, persistent: true })
  await wait(1000)
  expect(calls).toBe(1)
  takeProblems()
})

testMini.each([
  [{ sanitize: String }, needs('"sanitize"', 'richContent')],
  [{ features: ['popovers', undefined] }, expect.stringContaining('Bad plugin option "features"')],
])('the plugin options %o are named, and tips show', async (plugin, problem) => {
  await render('<b id="a" data-tooltip="A" />', {}, { plugin })
  await emit('show::tooltip', 'a')
  expect([tips(), takeProblems()]).toEqual([['A'], [problem]])
})

testMini("a trigger's method is named, and does not throw", async () => {
  const { wrapper } = await render('<TooltipTrigger ref="tip" />')
  wrapper.vm.$refs.tip.open()
  expect(takeProblems()).toEqual([needs('method', 'control')])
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

testMini("the main entry's modal and triggers work beside mini's display", async () => {
  const components = { ModalDialog: main.ModalDialog, MainTrigger: main.TooltipTrigger }
  await render('<ModalDialog title="A" /><MainTrigger id="a" content="A" />', {}, { components })
  await emit('show::tooltip', 'a')
  expect(tips()).toEqual(['A'])
})

testMini("a second application's features serve its triggers, and go with it", async () => {
  await render('<b id="a" data-tooltip="A" />')
  await emit('show::tooltip', { id: 'a', persistent: true })
  const plugin = { features: [features.popovers] }
  const { wrapper } = await render(`<button id="b" v-popover="'B'" />`, {}, { plugin })
  await click('#b')
  expect(tips()).toEqual(['A', 'B'])
  wrapper.unmount()
  await wait()
  expect([tips(), main.bus.all.get('show::popover')]).toEqual([['A'], []])
})
