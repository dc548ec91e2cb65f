// The `loading` and `error` slots.
import { expect, test, vi } from 'vitest'
import { $, click, emit, render, takeProblems, tips, useJsdom, wait } from '../../support'

useJsdom()

const LOADING =
  '<template #loading="{ item, target }"><i>Loading {{ item.name }} at {{ target.id }}</i></template>'
const ERROR = `<template #error="{ item, error, retry, close }">{{ item.name }}: {{ error.message }}
  <button id="retry" @click="retry" /><button id="close" @click="close" /></template>`

/** Each call of `loadData` takes 100 ms, and has the next of the answers. */
async function open(slots, ...answers) {
  const load = vi.fn(async () => {
    const answer = answers.shift()
    await new Promise((done) => setTimeout(done, 100))
    if (answer instanceof Error) throw answer
    return answer
  })
  await render(
    `<PopoverTrigger id="tip" :get-item="() => ann" :load-data="load" loading-content="…"><b id="a" />
    <template #title="{ data }">{{ data.title }}</template>
    <template #content="{ data }"><p>{{ data.body }}</p></template>${slots}</PopoverTrigger>`,
    { load, ann: { id: 1, name: 'Ann' } },
  )
  await emit('show::popover', { target: $('#a').parentNode })
  $('#a').parentNode.id = 'row'
  await wait()
  return load
}

const DATA = { title: 'Title', body: 'Body' }
const texts = () => tips().map((text) => text.trim())

test('the loading slot beats loadingContent, and shows until the data has come', async () => {
  await open(LOADING, DATA)
  expect(texts()).toEqual(['Loading Ann at row'])
  await wait(100)
  expect(texts()).toEqual(['TitleBody'])
})

test.each([
  ['the loading slot', LOADING, 'Loading Ann at row'],
  ['loadingContent', '', '…'],
])('a rejection shows the error slot, unlogged, and retry shows %s', async (_, slot, loading) => {
  const load = await open(slot + ERROR, Error('Offline'), Error('Busy'), DATA)
  for (const message of ['Offline', 'Busy']) {
    await wait(100)
    expect(texts()).toEqual([`Ann: ${message}`])
    const button = $('#retry')
    button.click()
    button.click()
    await wait()
    expect(texts()).toEqual([loading])
  }
  await wait(100)
  expect([texts(), load.mock.calls.length]).toEqual([['TitleBody'], 3])
})

test('the error slot can close its tip', async () => {
  await open(ERROR, Error('Offline'))
  await wait(100)
  await click('#close')
  expect(tips()).toEqual([])
})

test('with no error slot, a rejection is logged and closes the tip', async () => {
  await open(LOADING, Error('Offline'))
  await wait(100)
  expect([tips(), takeProblems()]).toEqual([[], ['Error: Offline']])
})

test('without loadData, they are warned of', async () => {
  await render('<TooltipTrigger><template #loading>A</template></TooltipTrigger>')
  expect(takeProblems()).toEqual([expect.stringMatching(/#loading.*loadData/)])
})
