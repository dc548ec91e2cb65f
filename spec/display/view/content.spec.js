import { describe, expect, test, vi } from 'vitest'
import { defineAsyncComponent, h, ref } from 'vue'
import { $, emit, hover, notices, render, takeProblems, tips, useJsdom, wait } from '../../support'
import { testBoth, testWith } from '../../entries.js'

useJsdom()

async function show(options, plugin) {
  await render('<button id="a" />', {}, { plugin })
  await emit('show::tooltip', { target: 'a', ...options })
}

function deferred() {
  const settle = {}
  return Object.assign(
    new Promise((resolve, reject) => Object.assign(settle, { resolve, reject })),
    settle,
  )
}

testWith('richContent').each([
  ['a number', () => 0, '0'],
  ['markup, as text', () => '<b>A</b>', '<b>A</b>'],
  ['a VNode', () => h('b', 'A'), 'A'],
  ['an element', () => Object.assign(document.createElement('b'), { textContent: 'A' }), 'A'],
  ['a function of the target', () => (target) => target.id, 'a'],
  ['a promise', () => Promise.resolve('A'), 'A'],
])('shows %s', async (_, content, text) => {
  await show({ content: content() })
  expect(tips()).toEqual([text])
})

testBoth.each([null, undefined, false, '', () => ''])(
  '%s shows nothing, and sends no notice',
  async (content) => {
    await show({ content })
    expect([tips(), notices()]).toEqual([[], []])
  },
)

testWith('richContent')('a tip that opens is rendered once', async () => {
  const sanitize = vi.fn((html) => html)
  await show({ content: '<b>A</b>', html: true }, { sanitize })
  expect([tips(), sanitize.mock.calls.length]).toEqual([['A'], 1])
})

testWith('richContent')("a template's fragment survives a re-render of the tip", async () => {
  const content = document.createRange().createContextualFragment('<b>A</b>')
  await show({ content })
  await emit('show::tooltip', { target: 'a', content, variant: 'danger' })
  expect([tips(), $('.tipbus-tip').dataset.variant]).toEqual([['A'], 'danger'])
})

testWith('control')('a slot with only empty text shows nothing', async () => {
  const { state } = await render(
    '<TooltipTrigger show><button /><template #content>{{ text }}</template></TooltipTrigger>',
    { text: '' },
  )
  expect(tips()).toEqual([])
  state.text = 0
  await wait()
  expect(tips()).toEqual(['0'])
})

test('a placement function that throws is reported once, and closes the tip', async () => {
  const placement = () => {
    throw Error('No place')
  }
  await show({ content: 'A', placement })
  expect([tips(), takeProblems()]).toEqual([[], ['Error: No place']])
})

testWith('popovers')(
  "a tooltip's title is its content, and a popover needs only one part",
  async () => {
    await show({ title: 'T' })
    await emit('show::popover', { target: 'a', title: 'P' })
    expect([
      $('[role=tooltip] .tipbus-content').textContent,
      $('[role=dialog] .tipbus-title').textContent,
    ]).toEqual(['T', 'P'])
  },
)

testWith('richContent')('markup passes through sanitize', async () => {
  await show(
    { content: '<b>A</b><i>B</i>', html: true },
    { sanitize: (html) => html.replace('<i>B</i>', '') },
  )
  expect($('.tipbus-content').innerHTML).toBe('<b>A</b>')
})

test('an attribute is text even when the plugin asks for markup', async () => {
  await render('<i id="a" data-tooltip="<b>A</b>" />', {}, { plugin: { tooltip: { html: true } } })
  await emit('show::tooltip', 'a')
  expect(tips()).toEqual(['<b>A</b>'])
})

testBoth('content, variant and class are live, and empty content closes the tip', async () => {
  const { state } = await render('<i id="a" v-tooltip="options" />', { options: { content: 'A' } })
  await emit('show::tooltip', 'a')
  Object.assign(state.options, { content: 'B', variant: 'brand', customClass: { wide: true } })
  await wait()
  expect($('.tipbus-tip.wide[data-variant=brand]').textContent).toBe('B')
  state.options.content = ''
  await wait()
  expect(notices()).toEqual(['tooltip::show', 'tooltip::shown', 'tooltip::hide', 'tooltip::hidden'])
})

testBoth(
  'a function runs once for each open, after the delay, and follows what it reads',
  async () => {
    const text = ref('A')
    const content = vi.fn(() => text.value)
    const { state } = await render('{{ tick }}<i id="a" v-tooltip="content" />', {
      content,
      tick: 0,
    })
    await hover('#a')
    expect(content).not.toHaveBeenCalled()
    await wait(500)
    state.tick++
    await wait()
    expect(content).toHaveBeenCalledOnce()
    text.value = 'B'
    await wait()
    expect(tips()).toEqual(['B'])
  },
)

testBoth('a function that throws is reported, and shows nothing', async () => {
  await show({ content: () => JSON.parse('{') })
  expect([tips(), takeProblems()]).toEqual([[], [expect.stringContaining('SyntaxError')]])
})

testWith('richContent').each([
  ['a function', (target) => target.dataset.row],
  ['an async function', async (target) => target.dataset.row],
])('%s runs again when its row is reused', async (_, content) => {
  await render(
    '<TooltipTrigger selector="i" :content="content"><i id="a" data-row="1" /></TooltipTrigger>',
    { content },
  )
  await emit('show::tooltip', 'a')
  $('#a').dataset.row = 2
  await wait()
  expect(tips()).toEqual(['2'])
})

describe('promises', () => {
  testWith('richContent')(
    'loadingContent shows meanwhile, and a re-render does not run an inline function again',
    async () => {
      const answer = deferred()
      const load = vi.fn(() => answer)
      const { state } = await render(
        `{{ tick }}<i id="a" v-tooltip="{ content: () => load(), loadingContent: '…' }" />`,
        { load, tick: 0 },
      )
      await emit('show::tooltip', 'a')
      state.tick++
      await wait()
      expect(tips()).toEqual(['…'])
      answer.resolve('A')
      await wait()
      state.tick++
      await wait()
      expect([tips(), load.mock.calls.length]).toEqual([['A'], 1])
      await emit('hide::all')
      await emit('show::tooltip', 'a')
      expect(load).toHaveBeenCalledTimes(2)
    },
  )

  test.each(['another tip', 'a refill', 'a hide'])(
    'a late answer does not show after %s',
    async (what) => {
      const answer = deferred()
      await show({ content: () => answer, loadingContent: '…' })
      if (what === 'a hide') await emit('hide::all')
      else
        await emit('show::tooltip', {
          content: 'B',
          ...(what === 'a refill' ? { target: 'a' } : { rect: { x: 0, y: 0 } }),
        })
      answer.resolve('A')
      await wait()
      expect(tips()).toEqual(what === 'a hide' ? [] : ['B'])
    },
  )

  test('a tip that still waits does not replace one that was asked for later', async () => {
    const answer = deferred()
    await show({ content: () => answer })
    await emit('show::tooltip', { content: 'B', rect: { x: 0, y: 0 } })
    answer.resolve('A')
    await wait()
    expect(tips()).toEqual(['B'])
  })

  testWith('richContent')('a rejection is reported and closes the tip', async () => {
    await show({ content: () => Promise.reject(Error('Offline')), loadingContent: '…' })
    expect([tips(), takeProblems()]).toEqual([[], ['Error: Offline']])
  })
})

testBoth.each(['render', 'setup'])(
  'a card whose %s throws leaves other tips working',
  async (hook) => {
    const Broken = {
      render: () => null,
      [hook]() {
        throw Error('Broken card')
      },
    }
    await render(
      '<TooltipTrigger id="a">A<template #content><Broken /></template></TooltipTrigger><b id="b" data-tooltip="B" />',
      {},
      { components: { Broken } },
    )
    await emit('show::tooltip', 'a')
    expect(takeProblems()).toContain('Error: Broken card')
    await emit('show::tooltip', 'b')
    expect(tips()).toEqual(['B'])
  },
)

testBoth("stays quiet when a test's window closes with a tip open", async () => {
  await show({ content: 'A' })
  const { body } = document
  vi.stubGlobal('document', undefined)
  body.replaceChildren()
  await wait()
  vi.unstubAllGlobals()
  expect(takeProblems()).toEqual([])
})

describe('a tip waits for an async component', () => {
  const asyncCard = (answer) => defineAsyncComponent(() => answer.then(() => () => h('b', 'Card')))

  testWith('richContent')('that follows loadingContent', async () => {
    const [content, code] = [deferred(), deferred()]
    await show({ content, loadingContent: '…' })
    content.resolve(h(asyncCard(code)))
    await wait(100)
    code.resolve()
    await wait()
    expect(tips()).toEqual(['Card'])
  })

  testWith('popovers')('that one of its controls swaps in', async () => {
    const code = deferred()
    await render(
      `<PopoverTrigger id="a"><template #content><Card v-if="editing" /><button v-else id="edit" @click="editing = true" /></template></PopoverTrigger>`,
      { editing: false },
      { components: { Card: asyncCard(code) } },
    )
    await emit('show::popover', 'a')
    $('#edit').focus()
    $('#edit').click()
    await wait(100)
    code.resolve()
    await wait()
    expect(tips()).toEqual(['Card'])
  })
})
