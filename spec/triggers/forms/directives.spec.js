import { expect, test } from 'vitest'
import { $, emit, hover, render, tips, useJsdom, wait } from '../../support'
import { testWith } from '../../entries.js'

useJsdom()

testWith('shorthands')(
  "a modifier beats the trigger's option, which beats the plugin's; an alias loses to its main name",
  async () => {
    await render(
      `<i id="a" v-tooltip.v-modifier="{ content: 'A', variant: 'own' }" />
     <i id="b" v-tooltip="{ content: 'B', variant: 'own', interactive: true, noninteractive: true }" />
     <i id="c" v-tooltip="{ content: 'C', variant: undefined, noninteractive: true }" />`,
      {},
      { plugin: { tooltip: { variant: 'plugin' } } },
    )
    const seen = []
    for (const id of 'abc') {
      await emit('show::tooltip', id)
      seen.push([$('.tipbus-tip').dataset.variant, 'passive' in $('.tipbus-tip').dataset])
    }
    expect(seen).toEqual([
      ['modifier', false],
      ['own', false],
      ['plugin', true],
    ])
  },
)

testWith('shorthands').each([
  ['v-tooltip', ['Attribute']],
  [`v-tooltip="{ title: 'Option' }"`, ['Option']],
  ['v-tooltip="null"', []],
])(
  'with a title attribute, %s shows %j, and the attribute comes back',
  async (directive, expected) => {
    await render(`<i id="a" title="Attribute" ${directive} />`)
    await hover('#a')
    await wait(500)
    expect([tips(), $('#a').title]).toEqual([expected, ''])
    await hover('body')
    expect($('#a').title).toBe('Attribute')
  },
)

test('a title that is removed during the hover stays removed', async () => {
  const { state } = await render('<i id="a" :title="title" v-tooltip />', { title: 'A' })
  await hover('#a')
  await wait(500)
  state.title = null
  await wait()
  expect(tips()).toEqual([])
  await hover('body')
  expect($('#a').hasAttribute('title')).toBe(false)
})

test.each([
  ['attribute="data-hint"', ['Hint']],
  [':attribute="false"', []],
])('the display with %s shows %j', async (prop, expected) => {
  await render(
    `<i id="a" data-tooltip="Theirs" data-hint="Hint" /><TooltipDisplay ${prop} />`,
    {},
    { display: false },
  )
  await hover('#a')
  await wait(500)
  expect(tips()).toEqual(expected)
})

testWith('popovers').each([
  ['<button v-popover="`A`" />', 'false'],
  ['<PopoverTrigger content="A"><b><button /></b></PopoverTrigger>', 'false'],
  ['<button v-popover.hover.click="`A`" />', 'false'],
  ['<button v-popover.hover="`A`" />', null],
  ['<button v-popover="{ content: `A`, preset: `card` }" />', null],
  ['<PopoverTrigger content="A" disabled><button /></PopoverTrigger>', null],
  ['<PopoverTrigger content="A" selector="button"><button /></PopoverTrigger>', null],
  ['<button v-popover="`A`" aria-expanded="true" />', 'true'],
  ['<button v-tooltip.click="`A`" />', null],
])('%s mounts with aria-expanded %s', async (template, expanded) => {
  await render(template, {}, { plugin: { presets: { card: { triggers: 'hover' } } } })
  expect($('button').getAttribute('aria-expanded')).toBe(expanded)
})
