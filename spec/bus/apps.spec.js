import { describe, expect, test } from 'vitest'
import { $, emit, notices, render, tips, useJsdom } from '../support'

useJsdom()

const two = '<button id="a" data-tooltip="A" /><button id="b" data-tooltip="B" />'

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
