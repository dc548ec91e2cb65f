// The props, slots, models, events and methods of both trigger components, and their commands.
import { describe, expect, test, vi } from 'vitest'
import { bus, useBus } from '../../lib'
import {
  $,
  click,
  emit,
  hover,
  notices,
  payloadsOf,
  press,
  render,
  tips,
  useJsdom,
  wait,
} from '../support'
import { COMPONENTS, KINDS } from './places'
import { testWith } from '../entries.js'

useJsdom()

describe.each(KINDS)('%s', (kind) => {
  const name = COMPONENTS[kind]
  const trigger = (props, slots = '') =>
    `<${name} ref="tip" triggers="click" ${props}>${slots}</${name}>`

  testWith('popovers').each([
    ['', 'SPAN'],
    ['tag="li"', 'LI'],
    [':tag="Box"', 'SECTION'],
  ])('with "%s" the wrapper is a %s', async (props, tagName) => {
    await render(
      trigger(`class="a" ${props}`, 'A'),
      {},
      {
        setup: () => ({ Box: { template: '<section><slot /></section>' } }),
      },
    )
    expect([$('.a').tagName, $('.a').textContent]).toEqual([tagName, 'A'])
  })

  test.each([
    ['the target slot', trigger('content="A"', '<template #target><i id="a" /></template>')],
    ['the default slot', trigger('content="A"', '<i id="a" />')],
    ['the target prop', '<i id="a" />' + trigger('target="a"', 'A')],
    [
      'the selector prop',
      trigger('selector="i" :content="(i) => i.id.toUpperCase()"', '<i id="a" />'),
    ],
  ])('%s gives the target', async (_, template) => {
    await render(template)
    await click('#a')
    expect(tips()).toEqual(['A'])
  })

  testWith('popovers').each({ tooltip: ['content'], popover: ['content', 'title'] }[kind])(
    'the %s slot beats its prop, and gets target and close',
    async (slot) => {
      const button = '<button @click="close">{{ target.className }}</button>'
      await render(
        trigger(
          `class="a" ${slot}="Prop"`,
          `<template #${slot}="{ target, close }">${button}</template>`,
        ),
      )
      await click('.a')
      expect($(`.tipbus-${slot}`).textContent).toBe('a')
      await click('.tipbus-tip button')
      expect(tips()).toEqual([])
    },
  )

  test('a prop may be hyphenated, and a flag needs no value', async () => {
    await render(trigger('class="a" content="<b>A</b>" html custom-class="wide"'))
    await click('.a')
    expect($('.wide b').textContent).toBe('A')
  })

  test('the methods drive both models, and each event has the notice from the bus', async () => {
    const seen = []
    const types = ['show', 'shown', 'hide', 'hidden', 'disabled', 'enabled']
    const handlers = Object.fromEntries(types.map((type) => [type, (notice) => seen.push(notice)]))
    const { wrapper, state } = await render(
      trigger('content="A" v-model:show="open" v-model:disabled="off" v-on="handlers"'),
      { handlers, open: false, off: false },
    )
    for (const [method, open, off] of [
      ['open', true, false],
      ['close', false, false],
      ['disable', false, true],
      ['enable', false, false],
      ['toggle', true, false],
      ['toggle', false, false],
    ]) {
      wrapper.vm.$refs.tip[method]()
      await wait()
      expect([tips().length > 0, state.open, state.off], method).toEqual([open, open, off])
    }
    expect(seen.slice(0, 6).map(({ type }) => type)).toEqual(types)
    types.forEach((type, index) => expect(payloadsOf(`${kind}::${type}`)[0]).toBe(seen[index]))
  })

  test('the models drive the tip', async () => {
    const { state } = await render(trigger('content="A" :show="open" :disabled="off"'), {
      open: true,
      off: false,
    })
    expect(tips()).toEqual(['A'])
    state.off = true
    await wait()
    expect(tips()).toEqual([])
  })

  test.each([
    ['an id', () => 'a'],
    ['a target', () => ({ target: $('#a') })],
    ['nothing', () => undefined],
  ])('disable and enable take %s', async (_, payload) => {
    await render(`<i id="a" v-${kind}.click="'A'" />`)
    for (const [command, expected] of [
      ['disable', []],
      ['enable', ['A']],
    ]) {
      await emit(`${command}::${kind}`, payload())
      await click('#a')
      expect(tips()).toEqual(expected)
    }
    expect(notices().slice(0, 2)).toEqual([`${kind}::disabled`, `${kind}::enabled`])
  })

  test.each([
    ['id', () => ({ id: 'a' }), 0],
    ['target', () => ({ target: $('#a') }), 0],
    ['delay', () => ({ id: 'a', delay: 40 }), 40],
    ['trigger', () => ({ id: 'a', trigger: 'hover' }), 200],
  ])('a hide takes %s, and leaves other tips open', async (_, payload, ms) => {
    await render(`<i id="a" v-${kind}="'A'" /><i v-${kind}="'B'" />`)
    await emit(`show::${kind}`)
    await emit(`hide::${kind}`, payload())
    if (ms) await wait(ms - 1)
    expect(tips()).toEqual(ms ? ['A', 'B'] : ['B'])
    await wait(1)
    expect(tips()).toEqual(['B'])
  })

  testWith('popovers')(
    'a notice has every field, with null where there is nothing to give',
    async () => {
      await render(`<i id="a" v-${kind}.click="{ content: 'A', id: 'tip' }" />`)
      await click('#a')
      const [show] = payloadsOf(`${kind}::show`)
      expect(show).toMatchObject({
        type: 'show',
        target: $('#a'),
        relatedTarget: null,
        componentId: 'tip',
        trigger: 'click',
        cancelable: true,
        defaultPrevented: false,
      })
      expect(payloadsOf(`${kind}::shown`)[0].relatedTarget).toBe($('#tip'))
      show.preventDefault()
      expect(show.defaultPrevented).toBe(true)
    },
  )

  test("the directive takes the title attribute, and a container's id as its argument", async () => {
    await render(`<i id="a" title="A" v-${kind}:box /><p id="box" />`)
    await emit(`show::${kind}`, 'a')
    expect($('#box .tipbus-tip').textContent).toBe('A')
  })

  testWith('popovers')('has its role and kind, and is tied to its control', async () => {
    await render(`<button id="a" v-${kind}="{ content: 'A', id: 'tip' }" />`)
    await emit(`show::${kind}`, 'a')
    const [role, tie] = { tooltip: ['tooltip', 'describedby'], popover: ['dialog', 'controls'] }[
      kind
    ]
    expect($(`#tip.tipbus-tip[role=${role}][data-kind=${kind}] .tipbus-arrow`)).not.toBe(null)
    expect($('#a').getAttribute(`aria-${tie}`)).toBe('tip')
    await press('Escape')
    expect($('#a').getAttribute(`aria-${tie}`)).toBe(null)
  })
})

testWith('control')('the trigger that is declared last on an element is the one', async () => {
  await render(`<i id="a" v-tooltip="'First'" /><TooltipTrigger target="a">Last</TooltipTrigger>`)
  await hover('#a')
  await wait(500)
  expect(tips()).toEqual(['Last'])
})

test('useBus returns a function that unsubscribes', () => {
  const handler = vi.fn()
  const stop = useBus('hide::all', handler)
  bus.emit('hide::all')
  stop()
  bus.emit('hide::all')
  expect(handler).toHaveBeenCalledOnce()
})
