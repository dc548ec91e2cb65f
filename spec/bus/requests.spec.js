import { describe, expect, test, vi } from 'vitest'
import { inject, provide } from 'vue'
import {
  $,
  emit,
  events,
  hover,
  on,
  payloadsOf,
  render,
  takeProblems,
  tips,
  useJsdom,
  wait,
} from '../support'
import { testBoth } from '../entries.js'

useJsdom()

const components = {
  Provider: { setup: () => provide('theme', 'dark'), template: '<slot />' },
  Themed: { setup: () => ({ theme: inject('theme') }), template: '<b>{{ theme }}</b>' },
}

async function requestOf(selector) {
  await hover(selector)
  await hover('body')
  return payloadsOf('show::tooltip').at(-1)
}

test("a trigger's request has its options, with the defaults and without aliases", async () => {
  await render(
    `<i id="a" v-tooltip.o5="{ title: 'A', direction: 'left', noFade: true }" />`,
    {},
    { plugin: { tooltip: { variant: 'info' } } },
  )
  const request = await requestOf('#a')
  expect(request).toMatchObject({
    content: 'A',
    placement: 'left',
    animation: false,
    offset: 5,
    variant: 'info',
    target: $('#a'),
    trigger: 'hover',
  })
  expect(request).not.toHaveProperty('direction')
  expect(JSON.parse(JSON.stringify(request)).content).toBe('A')
})

describe('sent again', () => {
  const template = `<Provider><TooltipTrigger placement="bottom" variant="danger" @show="shown">
    <i id="a" /><template #content><Themed /></template></TooltipTrigger></Provider>
    <i id="plain" /><i id="other" v-tooltip="{ content: 'Own', customClass: 'own' }" />`

  test.each([
    ['a plain element', () => ({ target: $('#plain') })],
    ['another trigger', () => ({ target: 'other' })],
    ['a rect', () => ({ target: undefined, rect: { x: 200, y: 200 } })],
  ])('it shows the same tip at %s, and its trigger hears nothing', async (_, where) => {
    const shown = vi.fn()
    await render(template, { shown }, { components })
    await emit('show::tooltip', { ...(await requestOf('#a')), ...where() })
    await wait(500)
    const { className, dataset } = $('.tipbus-tip')
    expect([tips(), className, dataset.side, dataset.variant]).toEqual([
      ['dark'],
      'tipbus-tip',
      'bottom',
      'danger',
    ])
    expect(shown).not.toHaveBeenCalled()
  })

  testBoth('it needs no trigger any more', async () => {
    const { state } = await render(`<i v-if="on" id="a" v-tooltip="'A'" /><i id="b" />`, {
      on: true,
    })
    const request = await requestOf('#a')
    state.on = false
    await emit('show::tooltip', { ...request, target: 'b', trigger: undefined })
    expect([tips(), $('#b').hasAttribute('aria-describedby')]).toEqual([['A'], true])
  })
})

test("what a handler changes in a request is drawn, and the rest follows the trigger's renders", async () => {
  on('show::tooltip', (request) => (request.variant = 'changed'))
  const { state } = await render('<i id="a" v-tooltip.d0.v-own="text" />', { text: 'A' })
  await hover('#a')
  state.text = 'B'
  await wait()
  expect([tips(), $('.tipbus-tip').dataset.variant]).toEqual([['B'], 'changed'])
})

testBoth('a command by id is emitted once', async () => {
  await render('<i id="a" data-tooltip="A" />')
  await emit('show::tooltip', 'a')
  expect([payloadsOf('show::tooltip'), tips()]).toEqual([['a'], ['A']])
})

testBoth('with the plugin and nothing to draw, triggers leave the page alone', async () => {
  await render('<i id="a" title="Title" data-tooltip="A" />', {}, { display: false })
  await hover('#a')
  expect([events, $('#a').title]).toEqual([[], 'Title'])
  expect(takeProblems()).toEqual([expect.stringContaining('No display')])
})
