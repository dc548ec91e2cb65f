// Ordinary pages and commands that must not keep a tip from showing.
import { expect } from 'vitest'
import { markRaw, nextTick } from 'vue'
import { bus } from '../../../lib'
import { testBoth, testWith } from '../../entries.js'
import { $, click, emit, on, render, takeProblems, tips, useJsdom, wait } from '../../support'

useJsdom()

testBoth('a tip follows a tag component that swaps its root element', async () => {
  const Swap = {
    data: () => ({ on: true }),
    template: '<i v-if="on" @click="on = false" /><b v-else />',
  }
  await render('<TooltipTrigger :tag="tag" content="A" />', { tag: markRaw(Swap) })
  await click('i')
  await emit('show::tooltip', { target: $('b') })
  expect(tips()).toEqual(['A'])
})

testBoth.each(['', null])(
  "a focused field's hint comes when its attribute was %j",
  async (error) => {
    const { state } = await render('<input :data-tooltip="error">', { error })
    $('input').focus()
    await wait(1000)
    state.error = 'Required'
    await wait()
    expect(tips()).toEqual(['Required'])
  },
)

testBoth('a tip that code has opened closes when it is disabled', async () => {
  const { state } = await render(`<i id="a" v-tooltip="{ content: 'A', disabled }" />`, {
    disabled: false,
  })
  await emit('show::tooltip', 'a')
  state.disabled = true
  await wait()
  expect(tips()).toEqual([])
})

testBoth('150 messages show, each sent as the last one is hidden', async () => {
  await render('<i id="a" />')
  let shown = 0
  const send = () => bus.emit('show::tooltip', { target: 'a', content: 'A', duration: 10 })
  on('tooltip::shown', () => shown++)
  on('tooltip::hidden', () => shown < 150 && send())
  send()
  await wait(2000)
  expect(shown).toBe(150)
})

testWith('control')('show-all leaves an error that code holds', async () => {
  await render('<input id="a" data-tooltip="Hint"><input data-tooltip="Other">')
  await emit('show::tooltip', { target: 'a', content: 'Error', persistent: true })
  await emit('show::tooltip')
  expect(tips()).toEqual(['Error', 'Other'])
})

testBoth('tips show while a <Suspense> around the display loads its next page', async () => {
  const components = {
    First: { template: '<p><i id="a" data-tooltip="A" /><TooltipDisplay /></p>' },
    Next: { setup: () => new Promise(() => {}) },
  }
  const { state } = await render(
    '<Suspense><component :is="view" /></Suspense>',
    { view: 'First' },
    { components, display: false },
  )
  state.view = 'Next'
  await wait()
  await emit('show::tooltip', 'a')
  expect([tips(), $('.tipbus-tip').dataset.side]).toEqual([['A'], 'top'])
})

testBoth.each([
  '<i id="a" :key="key" data-tooltip="A" />',
  `<i :key="key" v-tooltip="{ id: 'a', content: 'A' }" />`,
])('a show by id finds the element that has replaced %s', async (template) => {
  const { state } = await render(template, { key: 1 })
  await emit('show::tooltip', 'a')
  state.key++
  await nextTick()
  await emit('show::tooltip', 'a')
  expect([tips(), $('i').hasAttribute('aria-describedby')]).toEqual([['A'], true])
})

testBoth(
  'a command finds a trigger whose id has changed, and no longer by the old one',
  async () => {
    const { state } = await render(`<i v-tooltip="{ id, content: 'A' }" />`, { id: 'old' })
    await emit('show::tooltip', 'old')
    state.id = 'new'
    await wait()
    await emit('hide::tooltip', 'old')
    expect(tips()).toEqual(['A'])
    await emit('hide::tooltip', 'new')
    await emit('show::tooltip', 'old')
    expect([tips(), takeProblems().at(-1)]).toEqual([
      [],
      expect.stringContaining('unknown id "old"'),
    ])
  },
)

testBoth('an id that is an object is ignored, and later tips show', async () => {
  await render(`<i id="a" v-tooltip="{ id, content: 'A' }" /><i id="b" data-tooltip="B" />`, {
    id: Object.create(null),
  })
  for (const id of 'ab') {
    await emit('show::tooltip', id)
    expect(tips()).toEqual([id.toUpperCase()])
  }
  // Each mistake is told once to a page.
  for (const problem of takeProblems()) expect(problem).toContain('The id is an object')
})
