import { expect, test, vi } from 'vitest'
import { $, emit, render, tips, useJsdom, wait } from '../../support'

useJsdom()

const HINT = 'v-tooltip="{ content: async () => load(row) }"'

test.each([
  ['text', `<b class="a" ${HINT}>{{ row }}</b>`],
  ['a picture', `<img class="a" :src="row" ${HINT}>`],
  ['a link', `<a class="a" :href="row" ${HINT}>Open</a>`],
  ['a label', `<button class="a" :aria-label="row" ${HINT}><svg /></button>`],
  ['an id', `<button class="a" :id="row" ${HINT}>Details</button>`],
  ['an icon in its row', `{{ row }}<button class="a" ${HINT}><svg /></button>`],
  [
    'a component',
    '<TooltipTrigger class="a" :content="async () => load(row)">{{ row }}</TooltipTrigger>',
  ],
])('a reused trigger that shows %s loads again, and only for other data', async (_, cell) => {
  const load = vi.fn((row) => `About ${row}`)
  const { state } = await render(`{{ tick }}<li v-for="row in rows">${cell}</li>`, {
    rows: ['one', 'two'],
    tick: 0,
    load,
  })
  await emit('show::tooltip', { target: $('.a') })
  state.tick++
  await wait()
  expect([tips(), load.mock.calls.length]).toEqual([['About one'], 1])
  state.rows.reverse()
  await wait()
  expect([tips(), load.mock.calls.length]).toEqual([['About two'], 2])
})

test("a tip that is drawn in its own target is not the target's data", async () => {
  const load = vi.fn(async () => 'Card')
  await render('<p id="a" v-tooltip:a="load">Text</p>', { load })
  await emit('show::tooltip', 'a')
  await wait(100)
  expect([$('#a .tipbus-tip').textContent, load.mock.calls.length]).toEqual(['Card', 1])
})

test.each([
  '<i id="a" v-tooltip="text" />',
  '<i id="a" :data-tooltip="text" />',
  '<TooltipTrigger id="a"><template #content>Now {{ text }}</template></TooltipTrigger>',
])('new text shows after the browser has translated the old: %s', async (template) => {
  const { state } = await render(template, { text: 'Copy' })
  await emit('show::tooltip', 'a')
  for (const node of [...$('.tipbus-content').childNodes]) {
    node.replaceWith(Object.assign(document.createElement('font'), { textContent: 'Kopieren' }))
  }
  state.text = 'Copied'
  await wait()
  expect(tips()).toEqual([expect.stringMatching(/^(Now )?Copied$/)])
})
