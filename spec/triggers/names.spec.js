import { expect, test } from 'vitest'
import { emit, hover, render, takeProblems, tips, useJsdom } from '../support'

useJsdom()

const rows = (row) => `<p v-for="n in 3">${row}</p><i id="a" data-tooltip="A" />`

test.each([
  [`<b v-tooltip="{ content: 'B', placment: 'top' }" />`, /option "placment"/],
  [`<b v-tooltip="{ content: 'B', skidding: 4 }" />`, /"skidding".*"offset"/],
  [`<b v-popover="{ content: 'B', allowHTML: true }" />`, /"allowHTML".*"html"/],
  [`<b v-tooltip="{ content: 'B', show: true }" />`, /"show".*prop/],
  [`<b v-tooltip="{ content: 'B', trigger: 'mouseenter' }" />`, /"mouseenter".*hover/],
  [`<b v-tooltip="{ content: 'B', distance: 'far' }" />`, /distance "far"/],
  ['<b data-tooltip="B" data-tooltip-preset="wran" />', /preset "wran"/],
  ['<TooltipTrigger popper-class="x"><b /></TooltipTrigger>', /"popperClass".*"customClass"/],
  ['<PopoverTrigger shown><b /></PopoverTrigger>', /"shown".*"show"/],
  ['<PopoverTrigger theme="menu"><b /></PopoverTrigger>', /"theme".*"preset"/],
  ['<PopoverTrigger><b /><template #popper /></PopoverTrigger>', /"#popper".*#content/],
  [
    '<PopoverTrigger v-slot="{ shown }"><b>{{ shown }}</b></PopoverTrigger>',
    /"shown".*v-model:show/,
  ],
  [
    '<TooltipTrigger delay="0"><b /><template #content="{ hide }"><i @click="hide" /></template></TooltipTrigger>',
    /"hide".*"close"/,
  ],
  ['<TooltipTrigger><b /><template #body /></TooltipTrigger>', /slot "#body"/],
])('%s is warned of once', async (row, message) => {
  await render(rows(row))
  for (const selector of ['b', 'body', 'p + p b']) await hover(selector)
  expect(takeProblems()).toEqual([expect.stringMatching(message)])
})

test.each([
  [{ themes: {} }, /"themes".*"presets"/],
  [{ tooltip: { noFade: true } }, /"noFade".*"animation: false"/],
  [{ presets: { menu: { autoHide: false } } }, /"autoHide".*"persistent"/],
])('the plugin options %j are warned of', async (plugin, message) => {
  await render('', {}, { plugin })
  expect(takeProblems()).toEqual([expect.stringMatching(message)])
})

test("a request with a peer's name is warned of, and the name is not accepted", async () => {
  await render(rows(''))
  await emit('show::tooltip', { id: 'a', content: '<b>A</b>', allowHtml: true })
  expect([tips(), takeProblems()]).toEqual([['<b>A</b>'], [expect.stringContaining('"html"')]])
})

test('what belongs to the wrapper is no mistake', async () => {
  const Card = { props: ['maxWidth'], template: '<b />' }
  await render(
    '<TooltipTrigger lang="de" data-x="1" content="A" /><TooltipTrigger :tag="Card" max-width="9" />',
    {},
    { setup: () => ({ Card }) },
  )
  expect(takeProblems()).toEqual([])
})
