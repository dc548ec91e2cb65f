import { describe, expect, test } from 'vitest'
import { click, emit, press, render, useJsdom, wait } from '../support'
import { OK, isOpen } from './dialog.js'

useJsdom()

describe.each(['model-value', 'visible'])('%s', (prop) => {
  const bound = (attributes = '') =>
    render(
      `<ModalDialog id="m" ref="modal" :${prop}="open" ${attributes}
        @update:${prop}="told.push($event), (open = $event)" />`,
      { open: false, told: [] },
    )

  test.each([null, { name: 'Ann' }])('can stand for a selected row, from %j', async (item) => {
    const { state } = await render(
      `<ModalDialog :${prop}="!!item" @update:${prop}="item = null" />`,
      { item },
    )
    expect(isOpen()).toBe(!!item)
    for (const close of [() => press('Escape'), () => click(OK)]) {
      state.item = { name: 'Bob' }
      await wait()
      expect([isOpen(), state.item]).toEqual([true, { name: 'Bob' }])
      await close()
      expect([isOpen(), state.item]).toEqual([false, null])
    }
  })

  test('is not told what it said, though change is', async () => {
    const { state } = await bound(`@change="told.push('change')"`)
    for (const open of [true, false]) {
      state.open = open
      await wait()
      expect(isOpen()).toBe(open)
    }
    expect(state.told).toEqual(['change', 'change'])
  })

  test('is told once of each change that it did not ask for', async () => {
    const { state } = await bound()
    await emit('show::modal', 'm')
    await press('Escape')
    expect(state.told).toEqual([true, false])
  })

  test('is told of a show and a hide that come before the parent renders', async () => {
    const { state, wrapper } = await bound()
    wrapper.vm.$refs.modal.show()
    wrapper.vm.$refs.modal.hide()
    await wait()
    expect([state.told, isOpen()]).toEqual([[true, false], false])
  })

  test('is told of a veto only if it asked for that close', async () => {
    const { state } = await bound('@hide="$event.preventDefault()"')
    state.open = true
    await wait()
    await press('Escape')
    expect(state.told).toEqual([])
    state.open = false
    await wait()
    expect(state.told).toEqual([true])
  })

  test('is told everything when it has a listener and no value', async () => {
    const { state } = await render(`<ModalDialog id="m" @update:${prop}="told.push($event)" />`, {
      told: [],
    })
    await emit('show::modal', 'm')
    await press('Escape')
    expect(state.told).toEqual([true, false])
  })
})
