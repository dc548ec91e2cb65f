import { describe, expect, test } from 'vitest'
import { emit, hover, render, takeProblems, tips, useJsdom } from '../support'
import { testBoth } from '../entries.js'

useJsdom()

const two = '<button id="a" data-tooltip="A" /><button id="b" data-tooltip="B" />'

describe('development warnings', () => {
  testBoth('name a missing display, for a command and for a hover', async () => {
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
