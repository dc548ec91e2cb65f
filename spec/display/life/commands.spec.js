import { describe, expect, test } from 'vitest'
import { bus } from '../../../lib'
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
} from '../../support'
import { testBoth, testWith } from '../../entries.js'

useJsdom()

const rect = { x: 10, y: 10 }

async function hoverOpens(selector) {
  await hover(selector)
  await wait(500)
  const opened = tips().length > 0
  await hover('body')
  await wait(500)
  return opened
}

describe.each(['tooltip', 'popover'])('%s', (kind) => {
  const three = `<i id="a" v-${kind}="'A'" /><i v-${kind}="{ content: 'B', id: 'b' }" /><i id="c" v-${kind}="{ content: 'C', disabled: true }" />`

  testWith('popovers')(
    "shows by the element's id or the tip's, one at a time, also when disabled",
    async () => {
      await render(three)
      for (const id of 'abc') {
        await emit(`show::${kind}`, id)
        expect(tips()).toEqual([id.toUpperCase()])
      }
    },
  )

  test('shows every enabled trigger, and hides one or all', async () => {
    await render(three)
    await emit(`show::${kind}`)
    expect(tips()).toEqual(['A', 'B'])
    await emit(`hide::${kind}`, 'b')
    expect(tips()).toEqual(['A'])
    await emit(`hide::${kind}`, { target: null })
    expect(tips()).toEqual(['A'])
    await emit(`hide::${kind}`)
    expect(tips()).toEqual([])
  })

  testWith('popovers')('toggles', async () => {
    await render(three)
    await emit(`toggle::${kind}`, 'a')
    expect(tips()).toEqual(['A'])
    await emit(`toggle::${kind}`, { target: '#a' })
    expect(tips()).toEqual([])
  })

  testWith('popovers')(
    'a persistent one stays open after Escape, a press and another tip, but not hide::all',
    async () => {
      await render(three)
      await emit(`show::${kind}`, { id: 'a', persistent: true })
      await emit(`show::${kind}`, 'b')
      await press('Escape')
      await press('Escape')
      await click('body')
      expect(tips()).toEqual(['A'])
      await emit('hide::all')
      expect(tips()).toEqual([])
    },
  )
})

testWith('popovers')('kinds do not close each other', async () => {
  await render(`<i id="a" v-tooltip="'T'" v-popover="'P'" />`)
  await emit('show::popover', 'a')
  await emit('show::tooltip', 'a')
  expect(tips()).toEqual(['P', 'T'])
  await emit('hide::tooltip')
  expect(tips()).toEqual(['P'])
})

testWith('shorthands')('a trigger supplies what the request leaves out', async () => {
  await render(`<i id="a" v-tooltip.v-danger="'A'" />`)
  await emit('show::tooltip', { target: $('#a'), content: 'Copied' })
  expect([tips(), $('.tipbus-tip').dataset.variant]).toEqual([['Copied'], 'danger'])
})

testBoth('rect requests with one id refill one tip, without new notices', async () => {
  await render('')
  await emit('show::tooltip', { id: 'cursor', content: 0, rect })
  const element = $('#cursor')
  for (let content = 1; content <= 3; content++)
    bus.emit('show::tooltip', { id: 'cursor', content, rect })
  await emit('show::tooltip', { id: 'cursor', rect })
  expect(element.textContent).toBe('3')
  expect(notices()).toEqual(['tooltip::show', 'tooltip::shown'])
  await emit('hide::tooltip', 'cursor')
  await emit('hide::tooltip', 'cursor')
  expect(tips()).toEqual([])
})

describe('enable and disable', () => {
  testWith('control')('by id: closes the tip, and says so', async () => {
    await render('<i id="a" data-tooltip="A" />')
    await emit('show::tooltip', 'a')
    await emit('disable::tooltip', 'a')
    expect(await hoverOpens('#a')).toBe(false)
    await emit('enable::tooltip', 'a')
    expect(await hoverOpens('#a')).toBe(true)
    expect(
      [...payloadsOf('tooltip::disabled'), ...payloadsOf('tooltip::enabled')].map(
        ({ target }) => target.id,
      ),
    ).toEqual(['a', 'a'])
  })

  testWith('control')('without an id: reaches triggers that mount later', async () => {
    const { state } = await render(
      `<i v-if="on" id="a" v-tooltip="{ content: 'A', disabled: false }" />`,
      { on: false },
    )
    await emit('disable::tooltip')
    state.on = true
    await wait()
    expect(await hoverOpens('#a')).toBe(false)
    await emit('enable::tooltip', 'a')
    expect(await hoverOpens('#a')).toBe(true)
  })

  testWith('control').each([
    `<i class="a" v-tooltip="{ content: 'A', disabled: off }" />`,
    '<TooltipTrigger class="a" content="A" :disabled="off" />',
    '<TooltipTrigger selector="i" content="A" :disabled="off"><i class="a" /></TooltipTrigger>',
  ])('the latest command or prop change wins for %s', async (template) => {
    const { state } = await render(template, { off: true })
    const steps = [
      [() => {}, false],
      [() => emit('enable::tooltip'), true],
      [() => (state.off = false), true],
      [() => (state.off = true), false],
      [() => emit('disable::tooltip'), false],
      [() => (state.off = false), true],
      [() => emit('disable::tooltip'), false],
    ]
    for (const [step, opens] of steps) {
      await step()
      await wait()
      expect(await hoverOpens('.a'), String(step)).toBe(opens)
    }
  })
})
