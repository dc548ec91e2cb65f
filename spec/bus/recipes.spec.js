// Runs the manual's own trigger and own display, as they are printed.
import { expect, test } from 'vitest'
import { $, emit, hover, press, render, tips, useJsdom, wait } from '../support'
import { testBoth } from '../entries.js'
import { importSample } from '../manual/importSample.js'

useJsdom()

const Term = await importSample('recipes/bus', '<abbr')
const StatusBar = await importSample('recipes/bus', '<footer')

testBoth("a trigger of one's own gets the delays and Escape", async () => {
  await render('<Term hint="Hint">CSS</Term>', {}, { components: { Term } })
  const seen = []
  for (const [type, ms] of [
    ['pointerenter', 499],
    [null, 1],
    ['pointerleave', 199],
    [null, 1],
    ['pointerenter', 500],
  ]) {
    if (type) $('abbr').dispatchEvent(new PointerEvent(type))
    await wait(ms)
    seen.push(tips().join())
  }
  expect(seen).toEqual(['', 'Hint', 'Hint', '', 'Hint'])
  await press('Escape')
  expect(tips()).toEqual([])
})

test.each([
  ['alone', false],
  ['beside the usual one', true],
])("a display of one's own shows each form's hint, %s", async (_, display) => {
  await render(
    `<i id="a" data-tooltip="A" /><i id="b" v-tooltip="'B'" />
     <TooltipTrigger><i id="c" /><template #content><b>C</b></template></TooltipTrigger><StatusBar />`,
    {},
    { components: { StatusBar }, display },
  )
  const seen = []
  for (const selector of ['#a', '#b', '#c', 'body', '#a']) {
    await hover(selector)
    seen.push($('footer').textContent)
  }
  expect(seen).toEqual(['A', 'B', 'C', '', 'A'])
  await emit('hide::all')
  expect($('footer').textContent).toBe('')
})
