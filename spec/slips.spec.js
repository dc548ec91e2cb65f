// Mistakes in a template that would otherwise do nothing, and say nothing.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { hover, render, takeProblems, tips, useJsdom, wait } from './support'

useJsdom()

const twice = (markup) => `<p v-for="n in 2">${markup}</p><i id="a" />`
const modal = (slot) => `<ModalDialog><template #${slot}>A</template></ModalDialog>`

test.each([
  ['<PopoverTrigger v-model="open" />', /no plain "v-model". Use "v-model:show"/],
  ['<TooltipTrigger placment="top" />', /"placment". Did you mean "placement"/],
  ['<TooltipTrigger dealy="0" />', /"dealy". Did you mean "delay"/],
  ['<TooltipTrigger customclass="x" />', /"customclass". Did you mean "customClass"/],
  ['<TooltipTrigger only-trunkatd />', /"only-trunkatd". Did you mean "onlyTruncated"/],
  ['<TooltipTrigger target="a" varient="dark" />', /"varient". Did you mean "variant"/],
  ['<TooltipTrigger target="a" class="x" />', /drops "class".*on the target.*"customClass"/],
  ['<TooltipTrigger target="a" aria-label="x" />', /drops "aria-label". Put it on the target\./],
  ['<TooltipTrigger target="a" @click="open = true" />', /drops "onClick"/],
  [`<b v-tooltip="{ contnet: 'B' }" />`, /"contnet". Did you mean "content"/],
  [modal('footer'), /no slot "#footer". Use #modal-footer\./],
  [modal('header'), /"#header". Use #modal-header\./],
  [modal('title'), /"#title". Use #modal-title\./],
  [modal('close'), /"#close". Use #modal-header-close\./],
  [modal('modalFoter'), /"#modalFoter". Use #modal-footer\./],
  [modal('modal-body'), /"#modal-body". Use the default slot\./],
  [modal('actions'), /"#actions". Use one of #default, .*#modal-footer/],
  ['<ModalDialog ok-titel="Go" />', /"ok-titel". Did you mean "okTitle"/],
])('%s is warned of once, with the cure', async (markup, message) => {
  await render(twice(markup), { open: false })
  expect(takeProblems()).toEqual([expect.stringMatching(message)])
})

test("a modal's unknown slot is warned of when its v-if turns true", async () => {
  const { state } = await render('<ModalDialog><template v-if="on" #footer /></ModalDialog>', {
    on: false,
  })
  expect(takeProblems()).toEqual([])
  state.on = true
  await wait()
  expect(takeProblems()).toEqual([expect.stringContaining('#modal-footer')])
})

test.each([
  ['data-tooltip', 'placment', /"data-tooltip-placment". Did you mean "data-tooltip-placement"/],
  ['data-tooltip', 'delay', /"data-tooltip-delay".*in a preset/],
  ['data-tooltip', 'content', /goes in "data-tooltip" itself/],
  ['data-tooltip', 'html', /v-tooltip.html/],
  ['data-hint', 'side', /"data-hint-side".*only "data-hint-placement" and "data-hint-preset"/],
])('%s-%s is warned of once, and the tip shows', async (name, suffix, message) => {
  const markup = twice(`<b ${name}="B" ${name}-placement="left" ${name}-${suffix}="x" />`)
  await render(`${markup}<TooltipDisplay attribute="${name}" />`, {}, { display: false })
  for (const selector of ['b', 'p + p b']) await hover(selector)
  await wait(1000)
  expect([tips(), takeProblems()]).toEqual([['B'], [expect.stringMatching(message)]])
})

test("another library's data-tooltip-* attributes are no mistake", async () => {
  await render('<b data-tooltip-target="x" />')
  await hover('b')
  expect(takeProblems()).toEqual([])
})

test('what a trigger with a target or a wrapping component takes is no mistake', async () => {
  const Switch = { props: ['modelValue', 'variants'], template: '<b />' }
  await render(
    `<i id="a" /><TooltipTrigger target="a" id="tip" v-model:show="open" no-fade @shown="open" />
    <TooltipTrigger :tag="Switch" v-model="open" variants="x" />
    <TooltipTrigger tag="x-chip" variants="x" />`,
    {},
    { setup: () => ({ Switch, open: false }) },
  )
  expect(takeProblems()).toEqual([])
})

test("no HTML attribute, ARIA attribute or listener in Vue's types is taken for a slip", async () => {
  const types = readFileSync('node_modules/@vue/runtime-dom/dist/runtime-dom.d.ts', 'utf8')
  const bodies = types.match(/interface (\w*HTMLAttributes|AriaAttributes|Events)\b[^]*?\n}/g)
  const names = bodies.join('').match(/(?<=^ {4}'?)[\w-]+(?='?\??:)/gm)
  expect(names).toEqual(expect.arrayContaining(['autofocus', 'selected', 'aria-label', 'onClick']))

  // `target` is a prop, `prefix` cannot be set, and `plugins` belongs to Electron's <webview>.
  const all = [...names, 'data-title'].filter((name) => !/^(target|prefix|plugins)$/.test(name))
  const attrs = Object.fromEntries(all.map((name) => [name, undefined]))
  await render('<TooltipTrigger v-bind="attrs" /><ModalDialog v-bind="attrs" />', { attrs })
  expect(takeProblems()).toEqual([])
})
