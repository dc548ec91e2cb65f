import { describe, expect, test, vi } from 'vitest'
import { effectScope, onMounted, ref, watchEffect } from 'vue'
import * as library from '../../lib'
import { bus, useBus } from '../../lib'
import {
  $,
  emit,
  events,
  hover,
  notices,
  on,
  payloadsOf,
  render,
  takeProblems,
  tips,
  useJsdom,
  wait,
} from '../support'

useJsdom()

const two = '<button id="a" data-tooltip="A" /><button id="b" data-tooltip="B" />'

test('exports only what the manual names', () => {
  expect(Object.keys(library).sort().join(' ')).toBe(
    'ModalDialog PopoverTrigger TooltipDisplay TooltipTrigger alertDialog bus confirmDialog tipbus useBus vModal vPopover vTooltip',
  )
})

test('a hover is a command with content, a rect, a target and a cause', async () => {
  await render(two)
  await hover('#a')
  await hover('body')
  expect(events).toEqual([
    [
      'show::tooltip',
      expect.objectContaining({
        content: 'A',
        rect: expect.objectContaining({ x: 0, y: 0 }),
        target: $('#a'),
        trigger: 'hover',
      }),
    ],
    ['hide::tooltip', { target: $('#a'), trigger: 'hover' }],
  ])
})

test('notices come in order, and say what they are about', async () => {
  await render(`<button id="a" v-tooltip="{ content: 'A', id: 'tip' }" />`)
  await hover('#a')
  await wait(500)
  const element = $('#tip')
  on('tooltip::hidden', () => expect(element.isConnected).toBe(false))
  await emit('hide::tooltip', 'tip')
  expect(notices()).toEqual(['tooltip::show', 'tooltip::shown', 'tooltip::hide', 'tooltip::hidden'])
  expect(payloadsOf('tooltip::shown')[0]).toMatchObject({
    type: 'shown',
    target: $('#a'),
    relatedTarget: element,
    componentId: 'tip',
    trigger: 'hover',
    cancelable: false,
  })
  expect(payloadsOf('tooltip::hide')[0].trigger).toBe(null)
})

test('a vetoed show opens nothing and closes nothing', async () => {
  await render(two)
  await emit('show::tooltip', 'a')
  on('tooltip::show', (notice) => notice.preventDefault())
  await emit('show::tooltip', 'b')
  expect(tips()).toEqual(['A'])
  expect(notices()).not.toContain('tooltip::hidden')
})

test('a veto holds against the user, and not against code', async () => {
  await render(two)
  on('tooltip::hide', (notice) => notice.preventDefault())
  await hover('#a')
  await wait(500)
  await hover('body')
  await wait(1000)
  expect(tips()).toEqual(['A'])
  await emit('hide::all')
  expect(tips()).toEqual([])
})

test('useBus subscribes for the life of its scope', () => {
  const handler = vi.fn()
  const scope = effectScope()
  scope.run(() => useBus('hide::all', handler))
  bus.emit('hide::all')
  scope.stop()
  bus.emit('hide::all')
  expect(handler).toHaveBeenCalledOnce()
})

describe('handlers', () => {
  test('their commands run in order, after the current one', async () => {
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

  test.each([
    ['at once', { show: ['hide'], hidden: ['show'] }],
    ['across ticks', { shown: ['hide'], hidden: ['show'] }],
    ['with branches', { show: ['hide', 'show', 'hide', 'show'] }],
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

  test.each([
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

  test('one that throws is reported, and the tip still opens', async () => {
    await render(two)
    on('tooltip::show', () => {
      throw Error('Broken handler')
    })
    await emit('show::tooltip', 'a')
    expect(takeProblems()).toEqual(['Error: Broken handler'])
    expect(tips()).toEqual(['A'])
  })

  test("an effect that emits does not come to depend on the display's state", async () => {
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

describe('two apps', () => {
  test('one display serves, and the other takes over', async () => {
    const { wrapper } = await render('')
    await render(two)
    await emit('show::tooltip', 'a')
    expect(tips()).toEqual(['A'])
    wrapper.unmount()
    expect(notices().at(-1)).toBe('tooltip::hidden')
    await emit('show::tooltip', 'b')
    expect(tips()).toEqual(['B'])
  })

  test("directives use their own app's options, and attributes the serving display's", async () => {
    await render('', {}, { plugin: { tooltip: { variant: 'first' } } })
    await render(
      `<i id="a" v-tooltip="'A'" /><i id="b" data-tooltip="B" />`,
      {},
      { plugin: { tooltip: { variant: 'second' } } },
    )
    for (const [id, variant] of [
      ['a', 'second'],
      ['b', 'first'],
    ]) {
      await emit('show::tooltip', id)
      expect($('.tipbus-tip').dataset.variant).toBe(variant)
    }
  })
})

describe('development warnings', () => {
  test('name a missing display, for a command and for a hover', async () => {
    await render(two, {}, { display: false })
    await emit('show::tooltip', 'a')
    await hover('#a')
    expect(takeProblems()).toEqual(Array(2).fill(expect.stringContaining('Add <TooltipDisplay />')))
  })

  test.each([
    ['show::tooltip', 'nobody', /unknown id "nobody"/],
    ['hide::tooltip', 'nobody', /unknown id "nobody"/],
    ['disable::tooltip', 'nobody', /unknown id "nobody"/],
    ['show::modal', 'nobody', /unknown id "nobody".*<ModalDialog>/],
    ['show::tooltip', { content: 'A', rect: { x: NaN, y: 0 } }, /rect is not finite/],
    ['show::tooltip', { content: 'A' }, /Give an id, a target or a rect/],
    ['show::tooltip', { target: 'a', placement: 'above' }, /Unknown placement "above"/],
    [
      'show::tooltip',
      { target: 'a', fallbackPlacement: 'left' },
      /Unknown fallbackPlacement "left"/,
    ],
    ['show::tooltip', { target: 'a', container: 'nobody' }, /Unknown container id "nobody"/],
    ['show::tooltip', { target: 'a', boundary: 'nobody' }, /Unknown boundary id "nobody"/],
    ['show::tooltip', { target: 'a', triggers: 'hovr' }, /Unknown trigger "hovr"/],
    ['show::tooltip', { target: 'a', content: { name: 'A' } }, /content is an object/],
  ])('%s with %j names the cure', async (name, payload, message) => {
    await render(two)
    await emit(name, payload)
    expect(takeProblems()).toEqual([expect.stringMatching(message)])
    await emit('show::tooltip', 'b')
    expect(tips()).toEqual(['B'])
  })

  test('name a directive value that is neither content nor options', async () => {
    await render('<i v-tooltip="new Date(0)" /><i v-popover="[1, 2]" />')
    expect(takeProblems()).toEqual(Array(2).fill(expect.stringContaining('Turn it into text')))
  })

  test('name an unknown modifier and an invalid selector', async () => {
    await render(
      `<i id="a" v-tooltip.rihgt="'A'" /><TooltipTrigger selector="[["><b /></TooltipTrigger>`,
    )
    await hover('b')
    expect(takeProblems()).toEqual([
      expect.stringContaining('".rihgt"'),
      expect.stringContaining('[['),
    ])
  })
})
