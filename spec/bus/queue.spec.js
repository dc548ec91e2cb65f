import { describe, expect, test } from 'vitest'
import { onMounted, ref, watchEffect } from 'vue'
import { bus } from '../../lib'
import { emit, notices, on, payloadsOf, render, takeProblems, tips, useJsdom } from '../support'
import { testBoth } from '../entries.js'

useJsdom()

const two = '<button id="a" data-tooltip="A" /><button id="b" data-tooltip="B" />'

/** A repeated hide is cheap, and counts towards the limit as much as a show that opens a tip. */
const RESTART = [...Array(19).fill('hide'), 'show']

describe('handlers', () => {
  testBoth('their commands run in order, after the current one', async () => {
    await render(two)
    on('tooltip::show', ({ target }) => {
      if (target.id !== 'a') return
      bus.emit('hide::tooltip', 'a')
      bus.emit('show::tooltip', 'b')
    })
    await emit('show::tooltip', 'a')
    expect(notices().map((name) => name.slice(9))).toEqual([
      'show',
      'hide',
      'hidden',
      'show',
      'shown',
    ])
    expect(tips()).toEqual(['B'])
  })

  testBoth.each([
    ['at once', { show: ['hide'], hidden: ['show'] }],
    ['across ticks', { shown: ['hide'], hidden: ['show'] }],
    ['with branches', { show: [...RESTART, ...RESTART] }],
  ])('a chain that loops %s is cut off, and the display goes on', async (_, replies) => {
    await render(two)
    for (const [notice, commands] of Object.entries(replies)) {
      on(`tooltip::${notice}`, ({ target }) => {
        if (target.id === 'a') for (const command of commands) bus.emit(`${command}::tooltip`, 'a')
      })
    }
    await emit('show::tooltip', 'a')
    expect(takeProblems()).toEqual([expect.stringMatching(/endless chain.*(show|hide)::tooltip/)])
    await emit('hide::all')
    await emit('show::tooltip', 'b')
    expect(tips()).toEqual(['B'])
    expect(payloadsOf('tooltip::hidden')).toHaveLength(payloadsOf('tooltip::show').length - 1)
  })

  testBoth.each([
    [100, 0],
    [101, 1],
  ])('a chain of %i commands gives %i errors', async (length, errors) => {
    await render(two)
    let sent = 1
    on('tooltip::show', (notice) => {
      notice.preventDefault()
      if (sent++ < length) bus.emit('show::tooltip', 'a')
    })
    await emit('show::tooltip', 'a')
    expect(takeProblems()).toHaveLength(errors)
  })

  testBoth('one that throws is reported, and the tip still opens', async () => {
    await render(two)
    on('tooltip::show', () => {
      throw Error('Broken handler')
    })
    await emit('show::tooltip', 'a')
    expect(takeProblems()).toEqual(['Error: Broken handler'])
    expect(tips()).toEqual(['A'])
  })

  testBoth("an effect that emits does not come to depend on the display's state", async () => {
    await render(two)
    const stop = watchEffect(() => bus.emit('show::tooltip', 'a'))
    await emit('hide::all')
    expect(tips()).toEqual([])
    stop()
  })
})

test.each([
  ['a directive', `<button id="a" v-tooltip="'A'" />`],
  ['a target id', '<TooltipTrigger target="a">A</TooltipTrigger><button id="a" />'],
  [
    'a template ref',
    '<TooltipTrigger id="a" :target="button">A</TooltipTrigger><button ref="button" />',
  ],
])("a command from an earlier sibling's onMounted reaches %s", async (_, template) => {
  const Early = {
    setup: () => void onMounted(() => bus.emit('show::tooltip', 'a')),
    template: '<i />',
  }
  await render(
    '<Early />' + template,
    {},
    { components: { Early }, setup: () => ({ button: ref(null) }) },
  )
  expect(tips()).toEqual(['A'])
})
